import { diagnose, type LintDiagnostic } from '../diagnostic.js';
import type { AnalyzedMessage, Expectation } from '../expectation.js';

const EXTRA_SPACE = /^[ \t]|[ \t]$|\S {2}/m;

export function lintSpacing(
  { text }: AnalyzedMessage,
  { source }: Expectation,
): LintDiagnostic | undefined {
  if (!EXTRA_SPACE.test(text) || EXTRA_SPACE.test(source.text)) return undefined;
  return diagnose('spacing', 'This has a double space, or a space at its start or end.');
}
