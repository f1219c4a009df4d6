import { isRecord } from '../adapter/index.js';

/** The part of class-validator's `ValidationError` that we read. There is one for each property. */
export interface ClassValidatorError {
  readonly property: string;
  /** Absent with `validationError: { target: false }`, which is Nest's default. */
  readonly target?: object | undefined;
  /** Absent with `validationError: { value: false }`. */
  readonly value?: unknown;
  /** The message of each rule that failed, by the rule's name. */
  readonly constraints?: Readonly<Record<string, string>> | undefined;
  readonly contexts?: Readonly<Record<string, unknown>> | undefined;
  readonly children?: readonly ClassValidatorError[] | undefined;
}

/** `validateOrReject` rejects with a plain list of these. */
export function isClassValidatorError(error: unknown): boolean {
  if (!isRecord(error) || !('property' in error)) return false;
  return isRecord(error.constraints) || Array.isArray(error.children);
}

/** Decorators of one name share a context, so `asError` files its key under its text. */
export const toContextKey = (text: string): string => `valingo:${text}`;
