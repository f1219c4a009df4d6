import { createLocalizer, localize, setLocale, setLocalizer, withLocale } from 'valingo';
import { expect, test, vi } from 'vitest';

const say = (localizer, code = 'required', locale = 'de') =>
  localize([{ code, path: '' }], { localizer, locale })[0].message;

test('later catalogs win, but not with an empty or a broken message', () => {
  const catalogs = [
    { de: { required: 'A', invalid: 'A', 'string.type': 'A' } },
    { DE: { required: 'B', invalid: '', 'string.type': '{' } },
  ];
  const localizer = createLocalizer({ catalogs, onDiagnostic() {} });
  expect(['required', 'invalid', 'string.type'].map((code) => say(localizer, code))).toEqual([
    'B',
    'A',
    'A',
  ]);
});

test('an app’s de-DE lies over a shipped de', () => {
  const localizer = createLocalizer({ catalogs: { de: { required: 'A', invalid: 'A' } } }).extend({
    de_DE: { required: 'B' },
  });
  expect([say(localizer), say(localizer, 'invalid')]).toEqual(['B', 'A']);
});

test('an extension follows its parent’s updates, and changes nothing in it', () => {
  const parent = createLocalizer({ catalogs: { de: { required: 'A', invalid: 'A' } } });
  const tenant = parent.extend({ de: { required: 'T' } }).extend({});
  expect([say(parent), say(tenant), say(tenant, 'invalid')]).toEqual(['A', 'T', 'A']);
  parent.update({ de: { invalid: 'B' }, fr: {} });
  expect([say(parent), say(tenant), say(tenant, 'invalid')]).toEqual([
    'Fill in this field.',
    'T',
    'B',
  ]);
  expect(tenant.negotiate('fr')).toBe('fr');
});

test('an update that is refused changes nothing', () => {
  const localizer = createLocalizer({ strict: true }).extend({ de: { required: 'A' } });
  expect(() => localizer.update({ de: { required: 'B', invalid: '{' } })).toThrow(
    '"strict" refuses',
  );
  expect(() => localizer.update({ de: { required: 'B' }, French: {} })).toThrow('"French"');
  expect(say(localizer)).toBe('A');
});

test('a catalog is copied, so a later change to it has no effect', () => {
  const de = { required: 'A' };
  const localizer = createLocalizer({ catalogs: { de } });
  de.required = 'B';
  expect(say(localizer)).toBe('A');
});

test('so is a nested catalog beside flat strings', () => {
  const de = { required: 'A', string: { type: 'A' } };
  const localizer = createLocalizer({ catalogs: { de } });
  de.string.type = 'B';
  expect(say(localizer, 'string.type')).toBe('A');
});

test('a blank message does not hide the same code elsewhere in its catalog', () => {
  const de = { string: { type: 'A' }, 'string.type': '' };
  expect(say(createLocalizer({ catalogs: { de } }), 'string.type')).toBe('A');
});

test('a code called "default" does not make a catalog a module', () => {
  expect(say(createLocalizer({ catalogs: { de: { default: 'A' } } }), 'default')).toBe('A');
});

test.each([
  [() => localize('x'), 'localize: expected a list of issues, not "x".'],
  [() => localize([], { lang: 'de' }), 'localize: there is no option "lang".'],
  [() => localize([], { localizer: {} }), 'localize: expected the result of createLocalizer()'],
  [() => withLocale('de'), 'withLocale: expected a function to run, not undefined.'],
  [() => withLocale({ lang: 'de' }, () => {}), 'withLocale: there is no option "lang".'],
  [
    () => withLocale({ localizer: {} }, () => {}),
    'withLocale: expected the result of createLocalizer()',
  ],
  [() => setLocale('de'), 'Call it inside withLocale() or after localeMiddleware().'],
  [
    () => setLocalizer(null),
    'setLocalizer: expected the result of createLocalizer() or a function, not null.',
  ],
  [() => createLocalizer({ locales: ['German'] }), 'createLocalizer: one of "locales" is "German"'],
  [
    () => createLocalizer({ catalogs: { German: {} } }),
    'createLocalizer: the name of a catalog is "German"',
  ],
  [() => createLocalizer().update({ German: {} }), 'update: the name of a catalog is "German"'],
  [() => createLocalizer().extend({ German: {} }), 'extend: the name of a catalog is "German"'],
])('an error names its caller and its cause: %s', (call, message) => {
  expect(call).toThrow(message);
});

test.each([
  [{ catalog: {} }, 'no option "catalog". Use one of catalogs'],
  [{ catalogs: Promise.resolve({}) }, 'a promise (await it first)'],
  [
    { catalogs: { de: 'de.json' } },
    'the catalog "de" must be an object of messages, not "de.json"',
  ],
  [{ catalogs: { 'de de': {} } }, '"de de", which is not a language tag'],
  [{ locales: 'de' }, '"locales" must be of type object'],
  [{ locales: [] }, 'at least one tag'],
  [{ fallbackLocale: 'deutsch' }, '"fallbackLocale" is "deutsch"'],
  [{ locale: 'de' }, '"locale" must be of type function'],
])('%j throws at set-up', (options, cause) => {
  expect(() => createLocalizer(options)).toThrow(cause);
});

test('setLocalizer refuses what is no localizer', () => {
  expect(() => setLocalizer({ de: {} })).toThrow('expected the result of createLocalizer()');
});

test('a catalog may be the module that `import()` gives', async () => {
  const de = await import('../../locales/de.json');
  expect(say(createLocalizer({ catalogs: { de } }))).toBe('Füllen Sie dieses Feld aus.');
  expect(say(createLocalizer({ catalogs: await import('valingo/locales') }))).toBe(
    'Füllen Sie dieses Feld aus.',
  );
});

test('a misspelt option of a call or a scope throws, and an Intl.Locale is a locale', () => {
  expect(() => localize([], { lang: 'de' })).toThrow('no option "lang"');
  expect(() => withLocale({ language: 'de' }, () => {})).toThrow('no option "language"');
  const [issue] = withLocale(new Intl.Locale('de-AT'), () =>
    localize([{ code: 'required', path: '' }]),
  );
  expect(issue.expectedLanguage).toBe('de-AT');
});

test('an async logger that fails rejects nothing', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  say(
    createLocalizer({
      catalogs: { de: { required: '{' } },
      onDiagnostic: () => Promise.reject(new Error('Down')),
    }),
  );
  await vi.waitFor(() => expect(warn.mock.lastCall[0]).toContain('onDiagnostic threw Error: Down'));
});
