import i18next from 'i18next';
import { localize } from 'valingo';
import { i18nextLocalizer } from 'valingo/i18next';
import shipped from 'valingo/locales';
import { expect, test } from 'vitest';

async function create(resources, settings = {}, options = {}) {
  const instance = i18next.createInstance();
  await instance.init({ resources, fallbackLng: false, ...settings });
  const localizer = i18nextLocalizer(instance, options);
  const run = (message, locale = 'de', min = 2) =>
    localize([{ code: 'string.tooShort', path: 'name', params: { min }, message }], {
      localizer,
      locale,
    })[0];
  return { instance, localizer, run };
}

const de = {
  translation: {
    'Name is required.': 'Name fehlt.',
    'Error: too short': 'Fehler: zu kurz',
    errors: { name_required: 'Name fehlt', nested: '$t(errors.name_required)!' },
    'errors.flat': 'Flach',
  },
  forms: { name: { short: 'Zu kurz' } },
  common: { shared: 'Geteilt' },
};

test.each([
  'Name is required.',
  'Error: too short',
  'errors.name_required',
  'errors.nested',
  'errors.flat',
  'forms:name.short',
  'shared',
])('%j reads as `t` gives it', async (text) => {
  const { instance, run } = await create({ de }, { fallbackNS: 'common' });
  const message = instance.t(text, { lng: 'de' });
  expect(message).not.toBe(text);
  expect(run(text, 'de-AT')).toMatchObject({
    code: 'string.tooShort',
    message,
    usedLanguage: 'de',
    source: text,
  });
});

test.each([
  'Unknown text',
  'errors',
  'constructor.name',
  'constructor:name',
  'nowhere:shared',
  'shared',
])('%j is no key, and stays', async (text) => {
  const { run } = await create({ de });
  expect(run(text)).toStrictEqual({
    path: 'name',
    code: 'string.tooShort',
    message: text,
    params: { min: 2 },
    expectedLanguage: 'de',
  });
});

test('natural-language keys work without separators, and other separators work too', async () => {
  const natural = await create({ de }, { keySeparator: false, nsSeparator: false });
  expect(
    ['Name is required.', 'forms:name.short'].map((text) => natural.run(text).message),
  ).toEqual(['Name fehlt.', 'forms:name.short']);
  const slashed = await create({ de }, { keySeparator: '/', nsSeparator: '::' });
  expect(slashed.run('forms::name/short').message).toBe('Zu kurz');
});

test('a translation has the rule’s params, and plural forms by its limit', async () => {
  const translation = {
    'Too short_one': '{{label}}: {{count}} znak',
    'Too short_few': '{{min}} znaki',
    'Too short_many': '{{min}} znaków',
  };
  const { run } = await create({ pl: { translation } });
  expect([1, 2, 50_000].map((min) => run('Too short', 'pl', min).message)).toEqual([
    'name: 1 znak',
    '2 znaki',
    '50\u00a0000 znaków',
  ]);
});

test('a translation may repeat the braces of its source', async () => {
  const { run } = await create({ de: { translation: { 'Write {min}': 'Schreibe {min}' } } });
  expect(run('Write {min}').message).toBe('Schreibe {min}');
});

test('a key’s name takes `fallbackLng`, and an English text stays for English readers', async () => {
  const { run } = await create({ de }, { fallbackLng: 'de' });
  expect(
    ['errors.name_required', 'Name is required.'].map((text) => run(text, 'en').message),
  ).toEqual(['Name fehlt', 'Name is required.']);
});

test('a text that the instance gets later is used, also under the prefix', async () => {
  const { instance, run } = await create({ de: {} });
  expect(run('Late').message).toBe('Late');
  instance.addResources('de', 'translation', { Late: 'Spät', 'validation.Later': 'Später' });
  expect([run('Late').message, run('Later').message]).toEqual(['Spät', 'Später']);
});

test('the app’s other texts neither word a code nor make a language supported', async () => {
  const resources = {
    sw: { translation: { 'string.tooShort': 'X' } },
    de: { translation: { 'string.tooShort': 'X' } },
  };
  const options = { catalogs: { de: shipped.de }, untranslated: 'replace', sourceLanguage: 'fr' };
  const { localizer, run } = await create(resources, {}, options);
  expect(run('Trop court').message).toBe('Geben Sie mindestens 2 Zeichen ein.');
  expect(localizer.negotiate('sw')).toBe('fr');
});
