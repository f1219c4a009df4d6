import { ICU, type Notation } from './notation.js';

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

type LintRule = keyof typeof SEVERITIES;

/** A problem that a rule found, with advice for a translator. */
export interface LintDiagnostic {
  rule: LintRule;
  /** A note never fails a run. */
  severity: 'error' | 'warning' | 'note';
  message: string;
  /** Gives the message in another notation than ICU. Only advice on forms has it. */
  reword?: (notation: Notation) => string;
  /** The name of the form that nobody has written yet. */
  unfinishedForm?: string;
}

type Advice = string | ((notation: Notation) => string);

export function diagnose(rule: LintRule, advice: Advice): LintDiagnostic {
  const severity = SEVERITIES[rule];
  if (typeof advice === 'string') return { rule, severity, message: advice };
  return { rule, severity, message: advice(ICU), reword: advice };
}

/** For a case that may well be right. */
export function note(rule: LintRule, advice: Advice): LintDiagnostic {
  return { ...diagnose(rule, advice), severity: 'note' };
}

export const toMessage = ({ message, reword }: LintDiagnostic, notation: Notation): string =>
  reword?.(notation) ?? message;

export const isError = ({ severity }: LintDiagnostic): boolean => severity === 'error';
export const isNote = ({ severity }: LintDiagnostic): boolean => severity === 'note';
