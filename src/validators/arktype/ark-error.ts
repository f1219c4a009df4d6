import { type Attachment, toFields } from '../adapter/index.js';

/** What the errors of ArkType 2 and 3 have in common. */
export interface ArkError {
  readonly code: string;
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** An error as we read it: its other fields depend on the code and the version, and may be amiss. */
export type Fields = Readonly<Record<string, unknown>>;

/** What `asError` adds to a type's meta or to an error, beside the `message` that it stands for. */
export interface Attached {
  readonly message: string;
  readonly valingo: Attachment & { readonly text: string };
}

export const listInnerErrors = ({ errors }: Fields): Fields[] =>
  Array.isArray(errors) ? Array.from(errors, toFields) : [];

/** ArkType 2 also reports an undeclared key and a discriminant as predicates, in words alone. */
export function isStructuralPredicate({ code, input }: Fields): boolean {
  const { expected, meta } = toFields(input);
  return code === 'predicate' && expected !== undefined && meta !== undefined;
}
