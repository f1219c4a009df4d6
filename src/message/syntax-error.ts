/** A message that is not ICU MessageFormat, or that uses a style we cannot render. */
export interface MessageSyntaxError extends SyntaxError {
  /** A name for the mistake, such as `INVALID_STYLE`. Those that no tool tells apart are `OTHER`. */
  kind: string;
  /** Where in the message the error is. */
  offset: number;
}

export function syntaxError(kind: string, offset: number, cause: string): MessageSyntaxError {
  return Object.assign(new SyntaxError(`${cause} (at character ${offset + 1})`), { kind, offset });
}
