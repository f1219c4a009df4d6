import { createLocalizer, type Issue, localize } from 'valingo';
import { describe, expect, test } from 'vitest';

interface Validator {
  check(field: unknown, input: object): Issue[] | Promise<Issue[]>;
  schemas: Record<string, unknown>;
  /** More schemas, as far as the validator can write them. */
  wordings: Record<string, unknown>;
}

const CAPITAL = 'Include a capital letter from A to Z.';

// biome-ignore format: a table, one mistake a row
const ROWS: [name: string, schema: string, value: unknown, ...sentences: string[]][] = [
  ['empty text', 'filled', '', 'Fill in this field.'],
  ['null for text', 'text', null, 'Fill in this field.'],
  ['null for a choice', 'redOrBlue', null, 'Fill in this field.'],
  ['null for a union', 'textOrNumber', null, 'Fill in this field.'],
  ['an unticked box', 'onlyTrue', false, 'Accept this to continue.'],
  ['a wrong choice', 'delivery', 'x', 'Choose an allowed value: home_delivery or PICKUP_POINT.'],
  ['one of 30 choices', 'thirty', 'x', 'Choose one of the allowed values.'],
  ['a number for the text "1"', 'textOne', 1, 'Choose an allowed value: "1".'],
  ['a choice of fractions', 'halves', 3, 'Choose an allowed value: 1.5 or 2.5.'],
  ['a choice of lists', 'pairs', 3, 'Choose an allowed value: [1,2] or [3,4].'],
  ['no capital', 'capital', 'x', CAPITAL],
  ['no capital and no digit', 'password', 'x', CAPITAL, 'Include a digit from 0 to 9.'],
  ['no digit', 'password', 'X', 'Include a digit from 0 to 9.'],
  ['more than letters', 'letters', '!', 'Use only the letters A–Z, a–z.'],
  ['more than letters and digits', 'lettersAndDigits', '!', 'Use only the letters A–Z, a–z and the digits 0 to 9.'],
  ['a time before the limit', 'fromAfternoon', new Date('2030-06-01T09:00Z'), 'Enter a date and time no earlier than June 1, 2030 at 2:00 PM UTC.'],
  ['a time on the last day', 'untilMidnight', new Date('2030-06-01T09:00Z'), 'Enter a date and time no later than June 1, 2030 at 12:00 AM UTC.'],
  ['a later day', 'untilMidnight', new Date('2030-06-05T09:00Z'), 'Enter a date on or before June 1, 2030.'],
  ['an early year', 'year', 1800, 'Enter a number that is at least 1900.'],
  ['a long key', 'shortKeys', { colour: 'x' }, 'Change the name of this field, not its value. Enter no more than 3 characters.'],
  ['neither of two fields', 'contact', {}, 'Fill in one of these fields: Email or Phone.'],
  ['a URL with no protocol', 'url', 'example com', 'Enter a full web address like https://example.com.'],
  ['a URL with another protocol', 'ftpUrl', 'https://example.com', 'Use the required format.'],
  ['an empty file', 'file', new File([], 'a.txt'), 'Choose a file that is not empty.'],
  ['a bad regular expression', 'regex', '(', 'Check the syntax of this regular expression.'],
  ['a bad JSON Pointer', 'pointer', 'x', 'Enter a JSON Pointer like /items/0.'],
  ['a bad URI template', 'template', '{', 'Check the syntax of this URI template.'],
  ['a bad URI reference', 'reference', '\\', 'Enter a web address, or a path like /help.'],
];

const validators = import.meta.glob<Validator>('./*.ts', { base: './validators', eager: true });
const localizer = createLocalizer({ catalogs: {} });

describe.each(Object.entries(validators))('%s', (_, { check, schemas, wordings }) => {
  const all = { ...schemas, ...wordings };

  test('has a row for each of its schemas', () => {
    expect(ROWS.map(([, schema]) => schema)).toEqual(expect.arrayContaining(Object.keys(wordings)));
  });

  test.each(ROWS.filter(([, schema]) => schema in all))(
    'words %s, also after a trip through JSON',
    async (_, schema, field, ...sentences) => {
      const issues = localize(await check(all[schema], { field }), { localizer, timeZone: 'UTC' });
      const copies = JSON.parse(JSON.stringify(issues)).map(({ code, path, params }) => ({
        code,
        path,
        params,
      }));
      for (const each of [issues, localize(copies, { localizer, timeZone: 'UTC' })]) {
        expect(each.map(({ message }) => message.replace(/\s/g, ' '))).toEqual(sentences);
      }
    },
  );
});
