const LABEL_PREFIX = 'label.';
const PLAIN_CODE = /^[\p{L}\p{N}_-]+(\.[\p{L}\p{N}_-]+)*$/u;
const FIELD_PATH = /^([^.\\]|\\[.\\])+(\.([^.\\]|\\[.\\])+)*$/;
const IDENTIFIER = /^([\w-]+([.:][\w-]+)+|(?=\w*_)\w+|[a-z]+[A-Z]\w*)$/;

export const labelCode = (path: string): string => LABEL_PREFIX + path;

/**
 * Takes a code apart. `required@email` has the base `required` and the field `email`;
 * `label.email` has that field and no base.
 */
export function splitCode(code: string): { base?: string; field?: string } {
  if (code.startsWith(LABEL_PREFIX)) return { field: code.slice(LABEL_PREFIX.length) };
  const at = code.indexOf('@');
  return at < 0 ? { base: code } : { base: code.slice(0, at), field: code.slice(at + 1) };
}

/** Whether a code may be that of a label, or of one field's own message. */
export const isFieldCode = (code: string): boolean =>
  code.startsWith(LABEL_PREFIX) || code.includes('@');

export function isValidCode(code: string): boolean {
  const { base, field } = splitCode(code);
  if (base !== undefined && !PLAIN_CODE.test(base)) return false;
  // A `$value` segment could not be told from the marker in the registry's tree.
  return field === undefined || (FIELD_PATH.test(field) && !field.split('.').includes('$value'));
}

/** Whether an inline text is a key's name, such as `errors.name_required`, and not words to read. */
export const isIdentifier = (text: string): boolean => IDENTIFIER.test(text);
