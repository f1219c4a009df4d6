import { ANY_TEXT, lookUp, matchesText } from '../adapter/index.js';
import type { Params } from './yup-error.js';

const REQUIRED = 'is a required field';
const PATTERN = 'must match the following: "{regex}"';

/** What follows the field's name in each of Yup's own texts, by test. `{}` is any text. */
const TEXTS: Record<string, readonly string[]> = {
  required: [REQUIRED],
  defined: ['must be defined'],
  optionality: [REQUIRED, 'must be defined'],
  nullable: [REQUIRED, 'cannot be null'],
  typeError: [
    'must be a `{type}` type, but the final value was: {}',
    'must match the configured type. The validated value was: {}',
    'tuple value has too {} items, expected a length of {}',
  ],
  oneOf: ['must be one of the following values: {values}'],
  notOneOf: ['must not be one of the following values: {values}'],
  length: ['must be exactly {length} characters', 'must have {length} items'],
  min: [
    'must be at least {min} characters',
    'must be greater than or equal to {min}',
    'must be greater than {more}',
    'must be a positive number',
    'field must be later than {min}',
    'field must have at least {min} items',
  ],
  max: [
    'must be at most {max} characters',
    'must be less than or equal to {max}',
    'must be less than {less}',
    'must be a negative number',
    'field must be at earlier than {max}',
    'field must have less than or equal to {max} items',
  ],
  email: ['must be a valid email'],
  url: ['must be a valid URL'],
  uuid: ['must be a valid UUID'],
  datetime: ['must be a valid ISO date-time'],
  datetime_offset: ['must be a valid ISO date-time with UTC "Z" timezone'],
  datetime_precision: [
    'must be a valid ISO date-time with a sub-second precision of exactly {precision} digits',
  ],
  trim: ['must be a trimmed string'],
  string_case: ['must be a lowercase string', 'must be a upper case string'],
  integer: ['must be an integer'],
  'is-value': ['field must be {value}'],
  noUnknown: ['field has unspecified keys: {unknown}'],
  exact: ['object contains unknown properties: {properties}'],
};

/** `test` and `matches` take any name. */
const TEXTS_FOR_ANY_NAME = ['is invalid', PATTERN];

/** An error does not say who wrote its message, so we compare it with the whole of Yup's own. */
export function isDefaultText(message: string, test: unknown, params: Params): boolean {
  const subject = `${print(params.label || params.path || 'this')} `;
  return [...(lookUp(TEXTS, test) ?? []), ...TEXTS_FOR_ANY_NAME].some((text) =>
    matchesText(message, subject + text.replace(/\{(\w*)\}/g, (_, name) => print(params[name]))),
  );
}

const print = (param: unknown): string =>
  typeof param === 'string' || typeof param === 'number' ? String(param) : ANY_TEXT;
