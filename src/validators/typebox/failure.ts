import type { Attachment, BranchFields, KeyPath, Rule } from '../adapter/index.js';

/** An error of `typebox`, which has a `keyword`, or of `@sinclair/typebox`, which has a `type`. */
export type TypeBoxError =
  | { readonly keyword: string; readonly instancePath: string; readonly schemaPath: string }
  | { readonly type: number; readonly path: string; readonly message: string };

export type Fields = Readonly<Record<string, unknown>>;

/** What either package reports, in our terms. */
export interface Failure {
  rule: Rule;
  keys: KeyPath;
  authored?: string | Attachment | undefined;
  /** What failed, whether that is a field's name, and its `pattern` or `format`: for a finer wording. */
  value?: unknown;
  inKey?: boolean;
  params?: Fields;
  /** The schema is for another kind of value altogether. */
  rejectsKind?: boolean;
  /** For a union, whose branches are read only when asked for. */
  readBranches?: () => Branch[];
  /** Reads the errors after it that stand or fall with it. */
  readRest?: (omit: OmitRest) => Iterable<Failure>;
}

/** Whether to stop reading errors. If so, it asks how many issues they would have given. */
export type OmitRest = (count: () => number) => boolean;

export interface Branch {
  failures: Failure[];
  /** Known where we can see the branch's schema. */
  fields: BranchFields | undefined;
}

export const UNKNOWN_KEY: Rule = { code: 'object.unknownKey' };
