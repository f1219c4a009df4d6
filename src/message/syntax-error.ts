/** A name for a mistake. Those that no tool tells apart are `other`. */
export type SyntaxErrorKind =
  | 'unclosed'
  | 'no name'
  | 'malformed'
  | 'no other form'
  | `invalid ${'type' | 'style' | 'skeleton' | 'form'}`
  | 'other';

/** A message that is not ICU MessageFormat, or that uses a style we cannot render. */
export interface MessageSyntaxError extends SyntaxError {
  kind: SyntaxErrorKind;
  /** Where in the message the error is. */
  offset: number;
}

export function syntaxError(
  kind: SyntaxErrorKind,
  offset: number,
  cause: string,
): MessageSyntaxError {
  return Object.assign(new SyntaxError(`${cause} (at character ${offset + 1})`), { kind, offset });
}
