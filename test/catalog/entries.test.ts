import fc from 'fast-check';
import { createLocalizer, defineIssue, defineLabel, issueRegistry, localize } from 'valingo';
import { expect, test } from 'vitest';
import { readEntries } from '../../src/catalog/entries';

const age = defineIssue('age', 'Wrong age');
const ageMin = defineIssue('age.min', 'Too young');
const inGerman = (de, issues = [age.create(), ageMin.create()]) =>
  localize(issues, {
    localizer: createLocalizer({ catalogs: { de }, onDiagnostic() {} }),
    locale: 'de',
  });

test.each([
  ['flat strings', { age: 'Falsch', 'age.min': 'Zu jung', $schema: 'x' }],
  [
    'entries',
    {
      age: { source: 'Wrong age', message: 'Falsch' },
      'age.min': { source: 'Too young', message: 'Zu jung' },
    },
  ],
  ['a tree', { age: { $value: { message: 'Falsch' }, min: { $value: { message: 'Zu jung' } } } }],
])('%s load', (_, catalog) => {
  expect(inGerman(catalog).map(({ message }) => message)).toEqual(['Falsch', 'Zu jung']);
});

test('nested strings load, also with a key called "message"', () => {
  const [issue] = inGerman({ label: { message: 'Nachricht' }, age: { min: 'Zu jung' } }, [
    ageMin.create('message'),
  ]);
  expect(issue).toMatchObject({ message: 'Zu jung', label: 'Nachricht' });
});

test('in a tree, a message that is still the source counts as missing', () => {
  defineLabel('source', 'Source');
  defineLabel('message', 'Message');
  const tree = issueRegistry.toJSON();
  tree.age.$value.message = 'Falsch';
  tree.label.source.$value.message = 'Quelle';
  expect(inGerman(tree, [age.create('source'), ageMin.create()])).toMatchObject([
    { usedLanguage: 'de', label: 'Quelle' },
    { usedLanguage: 'en' },
  ]);
});

test('a fresh skeleton gives the fallback text', () => {
  const [first, second] = inGerman({ age: { source: 'Wrong age', message: '' }, 'age.min': ' ' });
  expect([first.message, second.message]).toEqual(['Wrong age', 'Too young']);
});

test('a catalog that holds itself is refused', () => {
  const de = { a: {} };
  de.a = de;
  expect(() => inGerman(de)).toThrow('"a" is nested deeper than 32 levels');
});

test('any JSON object loads, and no message comes out blank', () => {
  const name = fc.constantFrom(
    'age',
    'min',
    'age.min',
    '$value',
    'source',
    'message',
    'label',
    '__proto__',
    '',
    'age@*',
  );
  const { catalog } = fc.letrec((tie) => ({
    catalog: fc.dictionary(
      name,
      fc.oneof({ maxDepth: 4 }, fc.jsonValue({ maxDepth: 1 }), tie('catalog')),
      { maxKeys: 4 },
    ),
  }));
  fc.assert(
    fc.property(catalog, (de) => {
      for (const { message } of inGerman(de, [age.create('min'), ageMin.create()]))
        expect(message.trim()).not.toBe('');
    }),
  );
});

test('a name with $ is a message if it is an entry or a sentence, and else is for tools', () => {
  const catalog = {
    $schema: 'schema.json',
    '$comment 2': 'A note',
    '$tool.version': '1',
    $imported: ['a'],
    $inline: { source: [], message: [] },
    $meta: { author: 'Ann' },
    '$5 is the minimum.': 'Mindestens 5 $',
    $value: { source: '$value', message: 'Wert' },
  };
  expect(readEntries(catalog).map(({ code, message, shape }) => [code, message, shape])).toEqual([
    ['$5 is the minimum.', 'Mindestens 5 $', 'string'],
    ['$value', 'Wert', 'entry'],
  ]);
});
