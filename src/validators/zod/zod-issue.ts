import type { Attachment } from '../adapter/index.js';

/** What every issue of Zod has. */
export interface ZodIssue {
  readonly code?: string | undefined;
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** A Zod issue as we read it: nothing about its fields is taken on trust. */
export interface ZodFields {
  readonly [field: string]: unknown;
  /** Left by `asError` and `asIssue`. Zod copies no symbols, so this has a name. */
  readonly valingo?: Attachment | undefined;
  /** Set on an issue that came from Zod 3, whose default text is gone by then. */
  readonly isUpgraded?: boolean;
  /** Set where we ran the schema, and know the message for the app's, even if it reads like Zod's. */
  readonly isAuthored?: boolean;
}

export function toZodFields(issue: unknown): ZodFields {
  return typeof issue === 'object' && issue !== null ? (issue as ZodFields) : {};
}

export function toArray(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}
