import { LITERAL } from '../message/ast.js';
import type { Signature } from '../message/signature.js';
import { type MessageDiagnostic, swallowedParams } from '../message/template.js';
import { interpolate, type Resolver } from './interpolate.js';
import { findNested, listFamily, type Origin } from './nested.js';

/** The localizer prepares these only for a message that lists them among its params. */
const DERIVED_PARAMS = ['label', 'position', 'options'];

const SINGLE_BRACES: MessageDiagnostic = {
  rule: 'syntax',
  message: 'It has a param in single braces. Use the syntax of i18next, or add i18next-icu.',
};

/** Runs the texts with no issue, to find their mistakes and the names that they show. */
export function inspect(
  texts: Iterable<string>,
  signature: Signature | undefined,
  origin: Origin,
): string[] | MessageDiagnostic {
  const samples = Object.fromEntries(
    ['count', ...(signature?.params.keys() ?? [])].map((name) => [name, 2]),
  );
  const names = new Set<string>();
  const run = (text: string, code?: string): string => {
    const format: Resolver['format'] = ({ name, options }) => {
      if (code ? DERIVED_PARAMS.includes(name) && !(name in options) : name) names.add(name);
      return '';
    };
    return interpolate(origin.instance, text, samples, {
      format,
      findNested: (key, options) =>
        (code && findNested(origin, key, { count: 2, ...options }, [code])) ?? '',
    });
  };

  for (const text of texts) {
    try {
      const value = run(text);
      if (swallowedParams([{ type: LITERAL, value }], signature).length > 0) return SINGLE_BRACES;
    } catch (error) {
      return { rule: 'syntax', message: `It does not parse: ${(error as Error).message}` };
    }
    // Each region may have its own version of a nested text.
    for (const { code } of listFamily(origin)) {
      try {
        run(text, code);
      } catch {
        // A region's broken text is reported when one of its users needs it.
      }
    }
  }
  return [...names];
}
