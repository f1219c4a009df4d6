import { appendKey } from '../issue/path.js';

const LABEL_PREFIX = 'label.';
export const OPTION_PREFIX = 'option.';
const PLAIN_CODE = /^[\p{L}\p{N}_-]+(\.[\p{L}\p{N}_-]+)*$/u;
const FIELD_PATH = /^([^.\\]|\\[.\\])+(\.([^.\\]|\\[.\\])+)*$/;
const IDENTIFIER = /^([\w-]+([.:][\w-]+)+|(?=\w*_)\w+|[a-z]+[A-Z]\w*)$/;

export const labelCode = (path: string): string => LABEL_PREFIX + path;

/** The code of the name of one of a field's choices. The value is escaped as a key of a path is. */
export const optionCode = (path: string, value: string): string =>
  appendKey(OPTION_PREFIX + path, value);

/**
 * Takes a code apart. `required@email` has the base `required` and the field `email`;
 * `label.email` has that field and no base.
 */
export function splitCode(code: string): { base?: string; field?: string } {
  if (code.startsWith(LABEL_PREFIX)) return { field: code.slice(LABEL_PREFIX.length) };
  const at = code.indexOf('@');
  return at < 0 ? { base: code } : { base: code.slice(0, at), field: code.slice(at + 1) };
}

/** Whether a code may be that of a label, of a choice's name, or of one field's own message. */
export const isFieldCode = (code: string): boolean =>
  code.startsWith(LABEL_PREFIX) || code.startsWith(OPTION_PREFIX) || code.includes('@');

export function isValidCode(code: string): boolean {
  const { base, field } = code.startsWith(OPTION_PREFIX) ? { field: code } : splitCode(code);
  if (base !== undefined && !PLAIN_CODE.test(base)) return false;
  // A `$value` segment could not be told from the marker in the registry's tree.
  return field === undefined || (FIELD_PATH.test(field) && !field.split('.').includes('$value'));
}

/** Whether an inline text is a key's name, such as `errors.name_required`, and not words to read. */
export const isIdentifier = (text: string): boolean => IDENTIFIER.test(text);
