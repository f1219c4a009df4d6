import { type Attachment, isRecord } from '../adapter/index.js';

/** The error that a validator throws, and that `tryValidate` returns. */
export interface VineError {
  readonly messages: readonly unknown[];
}

/** Where `asError` leaves its key in a report's meta. As a symbol, it stays out of JSON. */
export const ATTACHED: unique symbol = /* @__PURE__ */ Symbol.for('valingo.attached');

export type Meta = Readonly<Record<string, unknown>> & { readonly [ATTACHED]?: Attachment };

/** One entry of `messages`, with whatever was amiss made empty. */
export interface Report {
  rule: string;
  /** The keys of the path, joined by dots and not escaped. */
  field: string;
  message: string;
  meta: Meta;
}

export function toReport(entry: unknown): Report {
  const { rule, field, message, meta } = isRecord(entry) ? entry : ({} as Meta);
  return {
    rule: typeof rule === 'string' ? rule : '',
    field: isField(field) ? `${field}` : '',
    message: typeof message === 'string' ? message : '',
    meta: isRecord(meta) ? meta : {},
  };
}

export function isReport(entry: unknown): boolean {
  return isRecord(entry) && typeof entry.rule === 'string' && isField(entry.field);
}

/** An item of a list at the root has a number for its path. */
const isField = (field: unknown): boolean => typeof field === 'string' || typeof field === 'number';
