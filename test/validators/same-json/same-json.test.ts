import { createLocalizer, type Issue, localize } from 'valingo';
import { describe, expect, test } from 'vitest';
import de from '../../../locales/de.json';
import { ABSENT, type Differences, type Expected, MISTAKES } from './mistakes.js';

/** What each file in `validators/` exports. */
interface Validator {
  /** Checks `input` against an object with one required field, `field`. */
  check(field: unknown, input: object): Issue[] | Promise<Issue[]>;
  schemas: Record<string, unknown>;
  /** The schemas that the validator has no built-in way to write. */
  lacks?: string[];
  differences?: Differences;
}

const validators = import.meta.glob<Validator>('./*.ts', { base: './validators', eager: true });
const mistakes = Object.entries(MISTAKES).map(([name, [schema, value, ...usual]]) => ({
  name: name as keyof Differences,
  schema,
  input: value === ABSENT ? {} : { field: value },
  usual: usual as Expected,
}));

const localizer = createLocalizer({ catalogs: { de } });
const toJson = (issues: Issue[]) => JSON.stringify(localize(issues, { localizer, locale: 'de' }));

describe.each(Object.entries(validators))('%s', (_, validator) => {
  const { check, schemas, lacks = [], differences = {} } = validator;

  test('writes each schema, or says that it cannot', () => {
    const needed = new Set(mistakes.map(({ schema }) => schema));
    expect([...Object.keys(schemas), ...lacks].sort()).toEqual([...needed].sort());
  });

  test.each(mistakes.filter(({ schema }) => !lacks.includes(schema)))(
    'gives the expected JSON for $name',
    async ({ name, schema, input, usual }) => {
      const [code, params, path = 'field'] = differences[name] ?? usual;
      const json = toJson(await check(schemas[schema], input));

      expect(json).toBe(toJson([{ code, path, params }]));
      expect(JSON.parse(json)).toMatchObject([{ path, code, usedLanguage: 'de' }]);
      expect(differences[name]).not.toEqual(usual);
    },
  );
});
