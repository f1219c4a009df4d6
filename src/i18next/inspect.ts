import { LITERAL } from '../message/ast.js';
import type { Signature } from '../message/signature.js';
import { type MessageDiagnostic, swallowedParams } from '../message/template.js';
import type { Filler } from './interpolate.js';
import type { Origin } from './origin.js';

/** The localizer works these out only for a message that lists them among its params. */
const DERIVED_PARAMS = ['label', 'position'];

const SINGLE_BRACES: MessageDiagnostic = {
  rule: 'syntax',
  message: 'It has a param in single braces. Use the syntax of i18next, or add i18next-icu.',
};

/** Runs the texts with no issue, to find their mistakes and the names that they show. */
export function inspect(
  texts: string[],
  signature: Signature | undefined,
  origin: Origin,
): string[] | MessageDiagnostic {
  const samples = Object.fromEntries(
    ['count', ...(signature?.params.keys() ?? [])].map((name) => [name, 2]),
  );
  const names = new Set<string>();
  const run = (text: string, findNested: Filler['findNested'], only?: string[]): string =>
    origin.interpolate(text, samples, {
      show({ name }) {
        if (only ? only.includes(name) : name) names.add(name);
        return '';
      },
      findNested,
    });

  try {
    for (const text of texts) {
      let isNesting = false;
      const value = run(text, () => {
        isNesting = true;
        return '';
      });
      if (swallowedParams([{ type: LITERAL, value }], signature).length > 0) return SINGLE_BRACES;
      for (const { code } of isNesting ? origin.family : []) {
        try {
          run(
            text,
            (key, options) => origin.findNested(key, options, [code]) ?? '',
            DERIVED_PARAMS,
          );
        } catch {
          // A region's broken text is reported when one of its users needs it.
        }
      }
    }
  } catch (error) {
    return { rule: 'syntax', message: `It does not parse: ${(error as Error).message}` };
  }
  return [...names];
}
