import { check, exportCatalog, extract } from 'valingo/tools';
import { expect, test } from 'vitest';
import { createProject } from '../../project';
import { requiring } from '../schemas';

function setUp(text, files, settings = {}) {
  const valingo = { inline: true, i18nextDir: 'app', locales: ['de'], ...settings };
  return createProject({ 'package.json': { valingo }, 'src/a.ts': requiring(text), ...files });
}

test.each([
  ['a.b', { 'app/de/translation.json': { a: { b: 'Text' } } }, true],
  ['a.b', { 'app/de.json': { 'a.b': 'Text' } }, true],
  ['Too short.', { 'app/de.json': { translation: { 'Too short.': 'Text' } } }, true],
  ['a', { 'app/de/common.json': { a_one: 'Text' }, 'app/de/forms.json': {} }, true],
  ['a', { 'app/de/shop.json': { a: 'Text' } }, true],
  ['forms:a', { 'app/de/translation.json': {}, 'app/de/forms.json': { a: 'Text' } }, true],
  ['a', { 'app/de/translation.json': {}, 'app/de/forms.json': { a: 'Text' } }, false],
  ['a', { 'app/de.json': { a: '' } }, false],
  ['a', { 'app/de.json': { a: { b: 'Text' } } }, false],
  ['a', { 'app/pl.json': { a: 'Text' } }, false],
])('%s in %j counts as translated: %s', async (text, files, isTranslated) => {
  const { cwd, json } = setUp(text, files);
  await extract({ cwd, prune: true });
  expect(Object.keys(json('locales/de.json'))).toEqual(isTranslated ? [] : [text]);
  expect(await check({ cwd, strict: true })).toMatchObject({
    ok: isTranslated,
    coverage: { de: { total: 1, translated: Number(isTranslated) } },
  });
  expect((await exportCatalog({ cwd, locale: 'de', format: 'po' })).keys).toBe(
    Number(!isTranslated),
  );
  for (const [file, content] of Object.entries(files)) expect(json(file)).toEqual(content);
});

test('ns names the default namespace, and a region reads its language', async () => {
  const files = { 'app/de/shop.json': { a: 'Text' }, 'app/de/common.json': {} };
  const { cwd, json } = setUp('a', files, { ns: 'shop', locales: ['de-AT'] });
  await extract({ cwd });
  expect(json('locales/de-AT.json')).toEqual({});
});

test.each([
  ['', []],
  ['Unser Text', ['a']],
])('once i18next has a text, our entry with %j leaves %j', async (message, left) => {
  const files = {
    'app/de.json': { a: 'Text' },
    'locales/de.json': { a: { source: 'a', message } },
  };
  const { cwd, json } = setUp('a', files);
  await extract({ cwd });
  expect(Object.keys(json('locales/de.json'))).toEqual(left);
});

test('the folder must exist, and cannot be the one that is written', async () => {
  const { cwd } = setUp('a', { 'app/de.json': {} });
  await expect(extract({ cwd, i18nextDir: 'gone' })).rejects.toThrow('does not exist');
  await expect(extract({ cwd, dir: 'app' })).rejects.toThrow('Set "dir" to another folder');
});
