import { isRecord } from '../adapter/index.js';

/** The part of Yup's `ValidationError` that we read. */
export interface YupError {
  readonly message: string;
  readonly path?: string | undefined;
  /** The name of the test that failed. */
  readonly type?: string | undefined;
  readonly params?: Record<string, unknown> | undefined;
  /** On the outermost error, the whole input. */
  readonly value?: unknown;
  /** With `abortEarly: false`, an error for each test that failed. */
  readonly inner?: readonly YupError[] | undefined;
}

/** What a test knew: its limits, with refs already replaced by their values, and the `value`. */
export type Params = Record<string, unknown>;

export function isYupError(error: unknown): error is YupError {
  if (!isRecord(error) || error.name !== 'ValidationError') return false;
  return Array.isArray(error.inner) && Array.isArray(error.errors);
}
