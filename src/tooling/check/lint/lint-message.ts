import type { Element } from '../../../message/ast.js';
import { type MessageSyntaxError, parseMessage } from '../../../message/parse.js';
import { diagnose, isError, type LintDiagnostic } from './diagnostic.js';
import { analyzeMessage, type Expectation } from './expectation.js';
import { lintFormats } from './rules/formats.js';
import { lintGarbled } from './rules/garbled.js';
import { lintLanguage } from './rules/language.js';
import { lintNumbers } from './rules/numbers.js';
import { lintParams } from './rules/params.js';
import { lintPlurals } from './rules/plurals.js';
import { lintSelects } from './rules/selects.js';
import { lintSpacing } from './rules/spacing.js';
import { lintStraySyntax } from './rules/stray-syntax.js';
import { lintUnfinished } from './rules/unfinished.js';
import { explainSyntaxError } from './syntax-advice.js';

const COMPARISONS = [
  lintPlurals,
  lintSelects,
  lintFormats,
  lintNumbers,
  lintStraySyntax,
  lintLanguage,
  lintSpacing,
];

/** Checks one translation. Without an `expectation` it finds only what is wrong with any source. */
export function lintMessage(
  text: string,
  locale: string,
  expectation?: Expectation,
): LintDiagnostic[] {
  let elements: Element[];
  try {
    elements = parseMessage(text);
  } catch (error) {
    const params = [...(expectation?.signature.params.keys() ?? [])];
    return [
      diagnose('syntax', explainSyntaxError(text, error as MessageSyntaxError, locale, params)),
    ];
  }
  const translation = analyzeMessage(elements, locale);
  // For a garbled or unfinished text, the other diagnostics would be noise.
  const unusable = expectation
    ? (lintGarbled(text, translation.language, expectation.source.text) ??
      lintUnfinished(translation, expectation))
    : undefined;
  if (unusable) return [unusable];
  const diagnostics = lintParams(translation, expectation);
  if (!expectation || diagnostics.some(isError)) return diagnostics;
  return [...diagnostics, ...COMPARISONS.flatMap((rule) => rule(translation, expectation) ?? [])];
}
