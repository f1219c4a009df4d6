import { describe, expect, test } from 'vitest';
import { check } from '../../../src/tooling/check/check';
import { openStore } from '../../../src/tooling/editor/store';
import { exportCatalog } from '../../../src/tooling/exchange/export-catalog';
import { importCatalog } from '../../../src/tooling/exchange/import-catalog';
import { extract } from '../../../src/tooling/extract/extract';
import { createProject, defining } from '../../project';

const KEYS = {
  'shop.closed': 'The shop is closed.',
  'shop.left': '{left, plural, one {# item is} other {# items are}} left.',
};
const APP = { menu: { start: 'Start', greeting: 'Hallo {{name}}' } };
const GERMAN = {
  shop: {
    closed: "Der Laden hat's zu.",
    left_one: 'Noch {{count}} Stück #1',
    left_other: 'Noch {{left, number}} Stück',
  },
};

const shop = (files) => createProject({ 'src/keys.ts': defining(KEYS), ...files });
const listFindings = async (options) =>
  (await check(options)).findings.map(({ code, rule }) => `${rule} ${code}`);

describe('i18next’s JSON', () => {
  test.each([
    ['with the setting', 'de.json', { ...APP, validation: GERMAN }, { i18next: true }],
    ['in a namespace that no setting names', 'de/validation.json', GERMAN, {}],
    ['in the default namespace', 'de/translation.json', { ...APP, validation: GERMAN }, {}],
    ['without the setting', 'de.json', { ...APP, validation: GERMAN }, {}],
    ['under its namespace', 'de.json', { translation: { ...APP, validation: GERMAN } }, {}],
    [
      'with another prefix',
      'de.json',
      { ...APP, errors: GERMAN },
      { i18next: true, keyPrefix: 'errors' },
    ],
    [
      'in a namespace of its own',
      'de/validation.json',
      GERMAN,
      { i18next: true, ns: 'validation', keyPrefix: '' },
    ],
  ])(
    'check counts its translations and ignores the app’s texts, %s',
    async (_, file, texts, options) => {
      const { cwd } = shop({ [`locales/${file}`]: texts });
      const { findings, coverage } = await check({ cwd, ...options });
      expect(
        findings.filter(({ rule }) => /unused|missing|syntax|param|plural/.test(rule)),
      ).toEqual([]);
      expect(coverage.de).toMatchObject({ total: 2, translated: 2 });
    },
  );

  test.each([
    [{ closed: 'Zu bis {{wann}}.' }, 'unknown-param shop.closed'],
    [{ closed: 'Zu {{label' }, 'syntax shop.closed'],
    [{ closed: 5 }, 'syntax shop.closed'],
    [{ closed: '' }, 'missing shop.closed'],
    [{ left_one: '' }, 'plural-form shop.left'],
    [{ left_other: '' }, 'plural-form shop.left'],
    [{ old: 'Alt' }, 'unused shop.old'],
  ])('check finds the fault in %j', async (change, finding) => {
    const { cwd } = shop({
      'locales/de.json': { validation: { shop: { ...GERMAN.shop, ...change } } },
    });
    expect(await listFindings({ cwd, i18next: true })).toContain(finding);
  });

  test.each([
    ['with our messages', { menu: { start: 'Start' }, validation: GERMAN }],
    ['before it has any', APP],
  ])('every other command refuses it untouched, %s', async (_, texts) => {
    const { cwd, read } = shop({
      'locales/de.json': texts,
      'de.csv': 'code,message\nshop.closed,Zu.\n',
    });
    const before = read('locales/de.json');
    for (const run of [
      () => extract({ cwd, prune: true }),
      () => exportCatalog({ cwd, locale: 'de', format: 'po' }),
      () => importCatalog({ cwd, file: 'de.csv' }),
      () => openStore({ cwd }),
    ]) {
      await expect(run()).rejects.toThrow('locales/de.json: is i18next’s JSON');
    }
    expect(read('locales/de.json')).toBe(before);
  });

  test('keys whose codes start with "validation" are ordinary keys', async () => {
    const { cwd } = createProject({
      'src/keys.ts': defining({ 'validation.required': 'Needed' }),
      'locales/de.json': { validation: { required: 'Nötig' } },
    });
    expect((await extract({ cwd, prune: true })).notices).toEqual([]);
  });
});

test.each([
  ['some are written for i18next', { ...APP, shop: { closed: 'Zu.' } }, {}],
  ['none is for a key', { menu: { start: 'Start', help: 'Hilfe', end: 'Ende' } }, {}],
  ['no prefix sets ours apart', { ...APP, ...GERMAN }, { i18next: true, keyPrefix: '' }],
])('an app’s texts are neither unused nor pruned if %s', async (_, texts, options) => {
  const { cwd, json } = shop({ 'locales/de.json': texts });
  expect((await listFindings({ cwd, ...options })).join()).not.toContain('unused');
  await extract({ cwd, ...options });
  const { ok, notices } = await extract({ cwd, prune: true, ...options });
  expect(ok).toBe(false);
  expect(notices[0].message).toContain('never marked unused or pruned');
  expect(json('locales/de.json')).toMatchObject(texts);
});

test('a platform’s { message, description } is the translation of the key that it names', async () => {
  const texts = { 'shop.closed': { message: 'Zu.', description: 'On the start page' } };
  const { cwd, json } = shop({ 'locales/de.json': texts });
  expect(await listFindings({ cwd })).toEqual(['missing shop.left']);
  await extract({ cwd, prune: true });
  expect(json('locales/de.json')).toMatchObject(texts);
});

test('a nested { message, description } is refused with the shape as the cause', async () => {
  const { cwd } = shop({
    'locales/de.json': { shop: { closed: { message: 'Zu.', description: 'On the start page' } } },
  });
  await expect(extract({ cwd })).rejects.toThrow(
    '"shop.closed" is a nested { message, description } object. This shape is supported only at the top level.',
  );
});

test('keys called "message" and "description" stay nested strings', async () => {
  const { cwd } = createProject({
    'src/keys.ts': defining({
      form: 'Bad form.',
      'form.message': 'No message.',
      'form.description': 'No text.',
    }),
    'locales/de.json': { form: { message: 'Keine Nachricht.', description: 'Kein Text.' } },
  });
  expect(await listFindings({ cwd })).toEqual(['missing form']);
});

test('a platform’s null message is a missing translation', async () => {
  const { cwd } = shop({
    'locales/de.json': { 'shop.closed': { message: null, description: 'x' } },
  });
  expect(await listFindings({ cwd })).toContain('missing shop.closed');
});
