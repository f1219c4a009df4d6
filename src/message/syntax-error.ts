/** A message that is not ICU MessageFormat, or that uses a style we cannot render. */
export interface MessageSyntaxError extends SyntaxError {
  /** A name for the mistake, such as `MISSING_OTHER_CLAUSE` or `INVALID_STYLE`. */
  kind: string;
  /** Where in the message the error is. */
  offset: number;
}

const CAUSES: Record<string, string> = {
  EXPECT_ARGUMENT_CLOSING_BRACE: 'a "{" has no closing "}"',
  EMPTY_ARGUMENT: 'a placeholder has no name',
  MALFORMED_ARGUMENT: 'a placeholder is not one word in single braces, such as {min}',
  INVALID_ARGUMENT_TYPE: 'the type is not number, date, time, plural, selectordinal or select',
  MISSING_OTHER_CLAUSE: 'a plural or select has no "other" form',
};

export function syntaxError(
  kind: string,
  offset: number,
  cause = CAUSES[kind] ?? kind.toLowerCase().replaceAll('_', ' '),
): MessageSyntaxError {
  return Object.assign(new SyntaxError(`${cause} (at character ${offset + 1})`), { kind, offset });
}
