import { createInstance } from 'i18next';
import { defineIssue, localize } from 'valingo';
import { i18nextLocalizer } from 'valingo/i18next';
import { describe, expect, test, vi } from 'vitest';

async function instanceOf(texts, options = {}) {
  const instance = createInstance();
  const resources = Object.fromEntries(
    Object.entries(texts).map(([language, validation]) => [
      language,
      { translation: { validation } },
    ]),
  );
  await instance.init({ resources, ...options });
  return instance;
}

function read(localizer, locale, code = 'required', path = '') {
  const [{ message, usedLanguage }] = localize([{ code, path }], { localizer, locale });
  return `${usedLanguage}: ${message}`;
}

describe('the order of look-up', async () => {
  const instance = await instanceOf(
    {
      de: { required: 'Instanz' },
      fr: { required: 'instance', invalid: 'faux' },
      it: { invalid: 'no' },
    },
    { fallbackLng: 'fr', lng: 'it' },
  );
  const catalogs = {
    de: { required: 'Katalog', 'string.type': 'Text' },
    es: { required: 'catálogo' },
  };
  const localizer = i18nextLocalizer(instance, { catalogs });

  test.each([
    ['the instance before the catalogs', 'de', 'required', 'de: Instanz'],
    ['the parent of a region', 'de-AT', 'required', 'de: Instanz'],
    ['the catalogs for a key that the instance lacks', 'de', 'string.type', 'de: Text'],
    ['a catalog before the next language', 'es, de;q=0.5', 'required', 'es: catálogo'],
    ['the next language before the fallback', 'de, it;q=0.5', 'invalid', 'it: no'],
    [
      'the source before the fallback, for its readers',
      'en',
      'required',
      'en: Fill in this field.',
    ],
    ['the fallback', 'ja', 'required', 'fr: instance'],
    [
      'the fallback, not the instance’s language, when none is asked for',
      '',
      'invalid',
      'fr: faux',
    ],
    ['the source last', 'ja', 'number.type', 'en: Enter a number.'],
  ])('has %s', (_, locale, code, expected) => {
    expect(read(localizer, locale, code)).toBe(expected);
  });

  test('has an extension before the instance', () => {
    expect(read(localizer.extend({ de: { required: 'Mandant' } }), 'de')).toBe('de: Mandant');
  });

  test('has updated catalogs still after the instance', () => {
    const own = i18nextLocalizer(instance, { catalogs });
    own.update({ de: { required: 'Neu', invalid: 'Neu' } });
    expect(['required', 'invalid', 'string.type'].map((code) => read(own, 'de', code))).toEqual([
      'de: Instanz',
      'de: Neu',
      'en: Enter text.',
    ]);
  });

  test('negotiates over the instance and the catalogs', () => {
    expect(['it-CH', 'es', 'ja'].map((header) => localizer.negotiate(header))).toEqual([
      'it',
      'es',
      'fr',
    ]);
  });

  test('leaves the instance’s language alone', () => {
    const changed = vi.fn();
    instance.on('languageChanging', changed);
    read(localizer, 'de');
    expect([changed.mock.calls, instance.language]).toEqual([[], 'it']);
  });
});

test.each([
  ['an object', { gsw: ['de'], default: ['fr'] }],
  ['a function', (code) => (code === 'gsw' ? ['de'] : ['fr'])],
])('follows a fallbackLng that is %s', async (_, fallbackLng) => {
  const instance = await instanceOf(
    { de: { required: 'D' }, fr: { required: 'F' } },
    { fallbackLng },
  );
  const localizer = i18nextLocalizer(instance);
  expect(['gsw', 'ja', ''].map((locale) => read(localizer, locale))).toEqual([
    'de: D',
    'fr: F',
    'fr: F',
  ]);
});

// biome-ignore format: a table, one layout a row
test.each([
  ['nested keys', { translation: { validation: { string: { type: 'Text' } } } }, {}, {}],
  ['flat keys', { translation: { 'validation.string.type': 'Text' } }, { keySeparator: false }, {}],
  ['another separator', { translation: { validation: { 'string/type': 'Text' } } }, { keySeparator: '/' }, {}],
  ['a namespace with no prefix', { errors: { string: { type: 'Text' } } }, {}, { ns: 'errors', keyPrefix: '' }],
  ['a longer prefix', { translation: { a: { b: { 'string.type': 'Text' } } } }, {}, { keyPrefix: 'a.b' }],
  ['the default namespace', { app: { 'validation.string.type': 'Text' } }, { defaultNS: 'app' }, {}],
  ['the fallback namespace', { base: { 'validation.string.type': 'Text' } }, { fallbackNS: 'base' }, {}],
])('finds %s', async (_, de, init, options) => {
  const instance = await instanceOf({}, { resources: { de }, ...init });
  expect(read(i18nextLocalizer(instance, options), 'de', 'string.type')).toBe('de: Text');
});

test('reads labels and a field’s wording, also of a field whose name ends like a plural', async () => {
  const instance = await instanceOf({
    pt_br: { label: { phone_other: 'Outro' }, 'required@phone_other': 'Falta: {{label}}' },
  });
  const issues = ['phone_other', 'phone'].map((path) => ({ code: 'required', path }));
  expect(localize(issues, { localizer: i18nextLocalizer(instance), locale: 'pt' })).toEqual([
    {
      ...issues[0],
      message: 'Falta: Outro',
      label: 'Outro',
      usedLanguage: 'pt-BR',
      expectedLanguage: 'pt',
    },
    { ...issues[1], message: 'Fill in this field.', usedLanguage: 'en', expectedLanguage: 'pt' },
  ]);
});

test('sees resources as they come and go, also before init and in an extension', async () => {
  defineIssue('closed', 'Closed');
  const instance = createInstance();
  const localizer = i18nextLocalizer(instance).extend({});
  const seen = [read(localizer, 'de', 'closed')];
  await instance.init({ resources: { de: { translation: { validation: { closed: 'Zu' } } } } });
  seen.push(read(localizer, 'de', 'closed'));
  instance.addResource('de', 'translation', 'validation.closed', 'Geschlossen');
  seen.push(read(localizer, 'de', 'closed'));
  instance.removeResourceBundle('de', 'translation');
  seen.push(read(localizer, 'de', 'closed'));
  expect(seen).toEqual(['en: Closed', 'de: Zu', 'de: Geschlossen', 'en: Closed']);
});

test('refuses a wrong instance or option at set-up', () => {
  expect(() => i18nextLocalizer(createInstance().init({}))).toThrow(
    'i18nextLocalizer: expected an i18next instance, not a promise (await it first).',
  );
  expect(() => i18nextLocalizer(createInstance(), { namespace: 'a' })).toThrow(
    'there is no option "namespace". Use one of ns, keyPrefix,',
  );
});

test.each([
  [{ loadTimeout: -1 }, '"loadTimeout" must be 0 or more'],
  [{ fallbackLocale: 'de' }, 'Set fallbackLng on the i18next instance.'],
  [null, 'the options must be an object'],
])('refuses the options %j', (options, cause) => {
  expect(() => i18nextLocalizer(createInstance(), options)).toThrow(cause);
});

test.each(['en-x-acme', 'en-tenant'])(
  'the texts of %s are only for those who ask for it',
  async (tag) => {
    const instance = await instanceOf({
      [tag]: { required: 'Acme', invalid: 'Acme' },
      en: { required: 'General' },
    });
    const localizer = i18nextLocalizer(instance);
    expect([tag, 'en', 'en-x-other'].map((locale) => read(localizer, locale))).toEqual([
      expect.stringMatching(/: Acme$/),
      'en: General',
      'en: General',
    ]);
    expect(read(localizer, 'en', 'invalid')).not.toContain('Acme');
  },
);

test('the error for an unknown option suggests none that is refused', () => {
  expect(() => i18nextLocalizer(createInstance(), { namespace: 'a' })).toThrow(
    /Use one of (?!.*(fallbackLocale|strict)).*catalogs/,
  );
});
