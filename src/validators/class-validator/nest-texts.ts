import {
  type BuiltInCode,
  findRule,
  INVALID,
  type Issue,
  ruleWith,
  toIssue,
} from '../adapter/index.js';

/** Nest's texts. "numeric string" is not here, as `ParseIntPipe` also says that for 1.5. */
const CODES: Record<string, BuiltInCode> = {
  'File is required': 'required',
  'item must be a boolean value': 'boolean.type',
  'item must be a number': 'number.type',
  'item must be a string': 'string.type',
  'The value passed as UUID is not a string': 'string.uuid',
  'Validation failed (boolean string is expected)': 'boolean.type',
  'Validation failed (invalid date format)': 'date.type',
  'Validation failed (no Date provided)': 'required',
  'Validation failed (parsable array expected)': 'array.type',
  'Validation failed (uuid is expected)': 'string.uuid',
};

/** `ParseArrayPipe` puts an item's index before its text. */
const INDEX = /^\[(\d+)\] /;

/** Converts the text that a `Parse…Pipe` of Nest gives to `exceptionFactory` in place of errors. */
export function convertPipeText(given: string): Issue {
  const [prefix = '', path = ''] = INDEX.exec(given) ?? [];
  const text = given.slice(prefix.length);
  const rule = findRule(CODES, text.replace(/\(uuid v \d+/, '(uuid'));
  if (rule) return toIssue(rule, path);
  // Nest's other texts may quote the input. A file validator can have a text of the app's.
  if (!text.startsWith('Validation failed')) return toIssue(INVALID, path, text || undefined);
  const [, limit] = /expected size is less than (\d+)\)$/.exec(text) ?? [];
  return toIssue(limit ? ruleWith('file.tooLarge', 'max', Number(limit) - 1) : INVALID, path);
}
