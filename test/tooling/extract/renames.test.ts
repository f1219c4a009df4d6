import { extract } from 'valingo/tools';
import { describe, expect, test } from 'vitest';
import { createProject, defining } from '../../project';

const DE = 'locales/de.json';
const entry = (message, more = {}) => ({ source: 'Empty', message, ...more });

async function rename(files, keys = { 'cart.empty': 'Empty' }, options = {}) {
  const { cwd, json } = createProject({ 'src/a.ts': defining(keys), ...files });
  const result = await extract({ cwd, prune: true, ...options });
  expect((await extract({ cwd, ...options, check: true })).ok).toBe(true);
  return { result, german: json(DE) };
}

test.each([false, true])(
  'a translation moves with its marks and notes (prune: %s)',
  async (prune) => {
    const moving = entry('Leer', { previousSource: 'Void', note: 'Short' });
    const { result, german } = await rename({ [DE]: { 'cart.emty': moving } }, undefined, {
      prune,
    });
    const left = prune ? undefined : { ...moving, unused: true };
    expect(german).toEqual({ 'cart.empty': moving, 'cart.emty': left });
    expect(result.files[0]).toMatchObject({
      moved: [{ from: 'cart.emty', to: 'cart.empty' }],
      added: [],
      pruned: [],
    });
  },
);

test.each([
  ['another language', { 'locales/fr.json': { 'cart.emty': entry('') } }, {}],
  ['the source language', { 'locales/en.json': { 'cart.emty': 'Empty' } }, {}],
  [
    'the source catalog',
    { 'source.json': { 'cart.emty': 'Empty' } },
    { sourceCatalog: 'source.json' },
  ],
])('a plain string and its wordings move if %s has its source', async (_, files, options) => {
  const { german } = await rename(
    { ...files, [DE]: { cart: { emty: 'Leer', 'emty@wishes': 'Wunschlos' } } },
    undefined,
    options,
  );
  expect(german).toEqual({ cart: { empty: 'Leer', 'empty@wishes': 'Wunschlos' } });
});

test('in i18next’s JSON, the text moves under the prefix', async () => {
  const { german } = await rename(
    {
      'locales/en.json': { validation: { old: 'Empty' } },
      [DE]: { menu: 'Menü', validation: { old: 'Leer' } },
    },
    undefined,
    { i18next: true, prune: true },
  );
  expect(german).toEqual({ menu: 'Menü', validation: { cart: { empty: 'Leer' } } });
});

test('of two keys with one text, each follows the code that is most like it', async () => {
  const { german } = await rename(
    { [DE]: { 'old.cart': entry('Leerer'), 'old.list': entry('Leere') } },
    { 'new.cart': 'Empty', 'new.list': 'Empty' },
  );
  expect(german).toEqual({ 'new.cart': entry('Leerer'), 'new.list': entry('Leere') });
});

test.each([
  ['two translations fit', { a: entry('Leerer'), b: entry('Leere') }, ''],
  ['the copy was emptied', { a: entry('Leer', { unused: true }), 'cart.empty': entry('') }, ''],
  ['the text differs', { a: { source: 'Full', message: 'Voll' } }, ''],
  ['the new code is translated', { a: entry('Leer'), 'cart.empty': entry('Nichts') }, 'Nichts'],
])('nothing moves if %s', async (_, before, message) => {
  const { german } = await rename({ [DE]: before }, undefined, { prune: false });
  expect(german).toMatchObject({ ...before, 'cart.empty': { message } });
});

test('all codes of a flat catalog can be renamed at once', async () => {
  const { german } = await rename(
    { 'source.json': { a: 'A', b: 'B', c: 'C' }, [DE]: { a: 'Ä', b: 'Bä', c: 'Cä' } },
    { 'x.a': 'A', 'x.b': 'B', 'x.c': 'C' },
    { sourceCatalog: 'source.json' },
  );
  expect(german).toEqual({ 'x.a': 'Ä', 'x.b': 'Bä', 'x.c': 'Cä' });
});

test('a second run does not choose between two translations that the first left alone', async () => {
  const { german } = await rename(
    {
      'source.json': { a: 'Empty', 'cart.empty': 'Empty' },
      [DE]: { a: 'Leerer', b: entry('Leere') },
    },
    undefined,
    { sourceCatalog: 'source.json', prune: false },
  );
  expect(german['cart.empty'].message).toBe('');
});

test('a tie is settled once another key has taken its own translation', async () => {
  const { german } = await rename(
    { [DE]: { 'x.a': entry('Leerer'), 'x.b.list': entry('Leere') } },
    { 'x.c': 'Empty', 'x.d.list': 'Empty' },
  );
  expect(german).toEqual({ 'x.c': entry('Leerer'), 'x.d.list': entry('Leere') });
});

describe('a code that is used again for another text', () => {
  const full = { source: 'Full', message: 'Voll' };
  const before = { [DE]: { a: entry('Leer'), b: full } };

  test('swaps its translation with the code that it swapped texts with', async () => {
    const { german } = await rename(before, { a: 'Full', b: 'Empty' });
    expect(german).toEqual({ a: full, b: entry('Leer') });
  });

  test('passes its translation on, and keeps a stale copy', async () => {
    const { german } = await rename(before, { a: 'New', b: 'Empty', c: 'Full' });
    expect(german).toEqual({
      a: { source: 'New', previousSource: 'Empty', message: 'Leer' },
      b: entry('Leer'),
      c: full,
    });
  });

  test('keeps a translation that has nowhere to go', async () => {
    const { german } = await rename(before, { a: 'New', b: 'Empty' });
    expect(german.b).toEqual({ source: 'Empty', previousSource: 'Full', message: 'Voll' });
  });

  test.each([
    [{}, (texts) => texts],
    [{ i18next: true }, (validation) => ({ validation })],
  ])('is followed in plain strings by the source catalog, with %o', async (options, wrap) => {
    const { german } = await rename(
      { 'source.json': { a: 'Empty', b: 'Full' }, [DE]: wrap({ a: 'Leer', b: 'Voll' }) },
      { a: 'Full', b: 'Empty' },
      { ...options, sourceCatalog: 'source.json' },
    );
    expect(german).toEqual(wrap({ a: 'Voll', b: 'Leer' }));
  });

  test('is not inferred from a rewording in the source language', async () => {
    const { german } = await rename(
      { 'locales/en.json': { a: 'Full' }, [DE]: { a: 'Leer' } },
      { a: 'Empty', b: 'Full' },
    );
    expect(german).toEqual({ a: 'Leer', b: '' });
  });
});

test('a rename that no file can show gets a note, and the deleted text is as it was written', async () => {
  const { result } = await rename(
    { [DE]: { validation: { old: "Gibt's nicht: {{label}}" } } },
    undefined,
    { i18next: true },
  );
  expect(result.notices).toMatchObject([
    { message: expect.stringMatching(/"old".*sourceCatalog/) },
  ]);
  expect(result.deleted).toMatchObject([{ message: "Gibt's nicht: {{label}}" }]);
});
