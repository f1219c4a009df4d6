import { isRecord } from '../adapter/index.js';

/** The part of Joi's `ValidationError` that we read. `error(new Error())` gives one with no details. */
export interface JoiError {
  readonly message: string;
  readonly details?: readonly JoiDetail[] | undefined;
}

interface JoiDetail {
  readonly message: string;
  readonly path: readonly (string | number)[];
  readonly type: string;
  readonly context?: object | undefined;
}

/** What a rule knew: its limits, the `label` and the `value`. */
export type Context = Record<string, unknown>;

/** Where `asError` leaves its key in a detail's context. */
export const ATTACHED = 'valingo';

export function isJoiError(error: unknown): error is JoiError {
  return isRecord(error) && error.isJoi === true && Array.isArray(error.details);
}

/** Whether a limit is a `Joi.ref` or `Joi.expression`, which stands for other fields' values. */
export const isRef = (limit: unknown): boolean =>
  isRecord(limit) && typeof limit.resolve === 'function';

/** Whether a detail's type says that the value is of another kind altogether. */
export const isWrongKind = (type: unknown): boolean =>
  typeof type === 'string' && /^\w+\.base$/.test(type);
