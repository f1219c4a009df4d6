import { describe } from '../internal/arguments.js';
import { warnOnce } from '../internal/warn-once.js';

/** Why a translation was skipped. */
export interface Diagnostic {
  /** The rule of `valingo check` that finds the same mistake. */
  rule: 'syntax' | 'quoted-param' | 'unknown-param' | 'missing';
  /** The language of the translation. */
  locale: string;
  /** The code of the translation. */
  code: string;
  /** Describes the mistake, in English. */
  message: string;
}

export type OnDiagnostic = (diagnostic: Diagnostic) => void;

const MAX_WARNINGS = 1000;
const MAX_WARNING_LENGTH = 500;

export function describeDiagnostic({ rule, locale, code, message }: Diagnostic): string {
  return `${locale} ${JSON.stringify(code)} (${rule}): ${message}`;
}

/** Hands a diagnostic to the app, or else warns once. */
export function report(diagnostic: Diagnostic, onDiagnostic: OnDiagnostic | undefined): void {
  // A failing logger must not let a bad translation fail the request, or end the process.
  const onFailure = (error: unknown): void =>
    warn(`onDiagnostic threw ${error} for ${describeDiagnostic(diagnostic)}`);
  try {
    if (onDiagnostic) Promise.resolve(onDiagnostic({ ...diagnostic })).catch(onFailure);
    else warn(describeDiagnostic(diagnostic));
  } catch (error) {
    onFailure(error);
  }
}

/** Calls a function of the app. If it fails, now or in a promise, the request goes on without it. */
export function callApp<Result>(
  name: string,
  callback: () => Result,
  onDiagnostic?: OnDiagnostic,
  code = '',
  /** The function saw submitted data, which its error may quote. */
  hidesError?: boolean,
): Result | undefined {
  const fail = (error: unknown): undefined => {
    const message = `${name} threw ${hidesError ? 'an error' : error instanceof Error ? error : describe(error)}`;
    report({ rule: 'missing', locale: 'und', code, message }, onDiagnostic);
  };
  try {
    const result = callback();
    if (!(result instanceof Promise)) return result;
    result.catch(fail);
  } catch (error) {
    fail(error);
  }
  return undefined;
}

const warn = (text: string): void => warnOnce(text.slice(0, MAX_WARNING_LENGTH), MAX_WARNINGS);
