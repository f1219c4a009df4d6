import { configure } from 'arktype/config';
import { de } from 'arktype/locales/de';
import { fromArkType } from 'valingo/arktype';
import { expect, test } from 'vitest';

test("ArkType's own German is dropped, and the app's global message is kept", async () => {
  configure({ locale: de, notEqual: { message: () => 'Own.' } });
  const { type } = await import('arktype');
  const { ABSENT, MISTAKES } = await import('../same-json/mistakes.js');
  const { schemas } = await import('../same-json/validators/arktype.js');
  const more = ['string.json.parse', 'string.email | string.uuid', type.string.narrow(() => false)];
  const results = [
    ...Object.values(MISTAKES)
      .filter(([name]) => name in schemas)
      .map(([name, field]) => type({ field: schemas[name] })(field === ABSENT ? {} : { field })),
    ...more.map((definition) => type(definition)('hunter2')),
  ];

  expect(results[0].summary).toContain('muss');
  expect(results.flatMap(fromArkType).filter(({ message }) => message)).toEqual([]);
  expect(fromArkType(type('number != 1')(1))).toMatchObject([{ message: 'Own.' }]);
});
