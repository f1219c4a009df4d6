import { createLocalizer, localize, withLocale } from 'valingo';
import { afterEach, expect, test, vi } from 'vitest';

function without(name) {
  const parts = Object.getOwnPropertyDescriptors(Intl);
  delete parts[name];
  vi.stubGlobal('Intl', Object.create(null, parts));
}

afterEach(() => vi.unstubAllGlobals());

test('without Intl.Locale, set-up names it and its polyfill, and scopes still work', () => {
  without('Locale');
  expect(() => createLocalizer({ catalogs: { de: {} } })).toThrow(
    'valingo needs Intl.Locale, which this runtime does not have. Load the polyfill @formatjs/intl-locale first.',
  );
  expect(withLocale({ locale: ['de'] }, () => 'ran')).toBe('ran');
});

test.each([
  ['PluralRules', 'intl-pluralrules', { code: 'array.tooShort', params: { min: 2 } }],
  ['ListFormat', 'intl-listformat', { code: 'value.notAllowed', params: { options: [1, 2] } }],
])('without Intl.%s, a diagnostic names %s', (name, polyfill, issue) => {
  without(name);
  const onDiagnostic = vi.fn();
  const [{ message }] = localize([issue], { localizer: createLocalizer({ onDiagnostic }) });
  expect(message).toBe('Enter a valid value.');
  expect(onDiagnostic.mock.lastCall[0].message).toContain(
    `Load the polyfill @formatjs/${polyfill}`,
  );
});
