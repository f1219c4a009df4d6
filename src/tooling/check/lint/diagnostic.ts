/** An error is certain, a warning is a wrong message as far as a rule can tell, and a note is a doubt. */
const SEVERITIES = {
  syntax: 'error',
  'unknown-param': 'error',
  'quoted-param': 'error',
  duplicate: 'error',
  garbled: 'error',
  unfinished: 'error',
  missing: 'warning',
  stale: 'warning',
  unused: 'warning',
  'dropped-param': 'warning',
  'plural-form': 'warning',
  'needs-plural': 'warning',
  'raw-value': 'warning',
  'changed-format': 'warning',
  'changed-number': 'warning',
  'stray-syntax': 'warning',
  untranslated: 'warning',
  'wrong-language': 'warning',
  spacing: 'note',
} as const;

export type LintRule = keyof typeof SEVERITIES;

/** What a rule has to say, in a translator's words. */
export interface LintDiagnostic {
  rule: LintRule;
  /** A note never fails a run. */
  severity: 'error' | 'warning' | 'note';
  message: string;
}

export function diagnose(rule: LintRule, message: string): LintDiagnostic {
  return { rule, severity: SEVERITIES[rule], message };
}

/** For a case that may well be right. */
export function note(rule: LintRule, message: string): LintDiagnostic {
  return { rule, severity: 'note', message };
}

export const isError = ({ severity }: LintDiagnostic): boolean => severity === 'error';
export const isNote = ({ severity }: LintDiagnostic): boolean => severity === 'note';
