import type { Element } from '../../../message/ast.js';
import { type MessageSyntaxError, parseMessage } from '../../../message/parse.js';
import { diagnose, isError, type LintDiagnostic } from './diagnostic.js';
import { type Expectation, readMessage } from './expectation.js';
import { lintFormats } from './rules/formats.js';
import { lintGarbled } from './rules/garbled.js';
import { lintLanguage } from './rules/language.js';
import { lintNumbers } from './rules/numbers.js';
import { lintParams } from './rules/params.js';
import { lintPlurals } from './rules/plurals.js';
import { lintSelects } from './rules/selects.js';
import { lintSpacing, lintStraySyntax } from './rules/stray-syntax.js';
import { lintUnfinished } from './rules/unfinished.js';
import { syntaxAdvice } from './syntax-advice.js';

export { isError, type LintDiagnostic } from './diagnostic.js';

const COMPARISONS = [
  lintPlurals,
  lintSelects,
  lintFormats,
  lintNumbers,
  lintStraySyntax,
  lintLanguage,
  lintSpacing,
];

/** Checks one translation. Without an `expectation` it finds only what no source could excuse. */
export function lintMessage(
  text: string,
  locale: string,
  expectation?: Expectation,
): LintDiagnostic[] {
  let elements: Element[];
  try {
    elements = parseMessage(text);
  } catch (error) {
    const offered = [...(expectation?.signature.params.keys() ?? [])];
    return [diagnose('syntax', syntaxAdvice(text, error as MessageSyntaxError, locale, offered))];
  }
  const translation = readMessage(elements, locale);
  // In a text that is not really there, all other findings would be noise.
  const unusable = expectation
    ? (lintGarbled(text, translation.language, expectation.source.text) ??
      lintUnfinished(translation, expectation))
    : undefined;
  if (unusable) return [unusable];
  const diagnostics = lintParams(translation, expectation);
  if (!expectation || diagnostics.some(isError)) return diagnostics;
  return [...diagnostics, ...COMPARISONS.flatMap((rule) => rule(translation, expectation) ?? [])];
}
