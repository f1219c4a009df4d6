import { createLocalizer, defineIssue, localize, toFieldErrors } from 'valingo';
import * as keys from 'valingo/keys';
import shipped from 'valingo/locales';
import { describe, expect, test, vi } from 'vitest';

const read = (localizer, locale, code = 'required', more = {}) =>
  localize([{ code, path: '', ...more }], { localizer, locale })[0].message;

describe('fallbackLocale', () => {
  const catalogs = { es: { required: 'es' }, fr: { required: 'fr' }, pt: { invalid: 'pt' } };

  test('may be a list', () => {
    const localizer = createLocalizer({ catalogs, fallbackLocale: ['pt', 'fr', 'es'] });
    expect([read(localizer, 'ja'), read(localizer, 'ja', 'invalid')]).toEqual(['fr', 'pt']);
  });

  test.each([
    ['gl', 'es'],
    ['gl-ES', 'es'],
    ['oc', 'fr'],
    ['oc-ES', 'es'],
    ['ja', 'fr'],
    ['gl, fr;q=0.5', 'fr'],
    ['gl, es;q=0', 'fr'],
  ])('may differ by language: %s gets %s', (locale, used) => {
    const fallbackLocale = { gl: ['pt', 'es'], 'oc-ES': 'es', default: ['fr'] };
    expect(read(createLocalizer({ catalogs, fallbackLocale }), locale)).toBe(used);
  });

  test.each([[5], [['de', '?']], [{ '?': 'de' }], [{ gl: [null] }]])(
    'is not %j',
    (fallbackLocale) => {
      expect(() => createLocalizer({ fallbackLocale })).toThrow(
        /"fallbackLocale" is .* not a language tag/,
      );
    },
  );
});

describe('stale', () => {
  defineIssue('age.adult', 'You must be 21.');
  const german = (entry, stale, code = 'age.adult', more = {}) =>
    read(
      createLocalizer({ catalogs: { de: { [code]: { message: 'Ab 18.', ...entry } } }, stale }),
      'de',
      code,
      more,
    );

  test.each([
    [{ source: 'You must be 18.' }, 'You must be 21.'],
    [{ source: 'You must be 21.', previousSource: 'You must be 18.' }, 'You must be 21.'],
    [{ source: 'You must be 21.' }, 'Ab 18.'],
    [{ source: 'You must be 25.', previousSource: 'You must be 21.' }, 'Ab 18.'],
  ])('with "skip", %j gives %s', (entry, message) => {
    expect(german(entry, 'skip')).toBe(message);
    expect(german(entry, undefined)).toBe('Ab 18.');
  });

  test('"skip" holds for an inline text that was reworded', () => {
    const entry = { source: 'Be 21', previousSource: 'Be 18', message: 'Ab 18' };
    const localizer = createLocalizer({ catalogs: { de: { 'Be 21': entry } }, stale: 'skip' });
    expect(read(localizer, 'de', 'invalid', { message: 'Be 21' })).toBe('Be 21');
  });

  test('a translation of our earlier English is not stale', () => {
    expect(german({ source: 'Enter a valid URL.' }, 'skip', 'string.url')).toBe('Ab 18.');
  });

  test('has two values', () => {
    expect(() => createLocalizer({ stale: 'drop' })).toThrow(
      'createLocalizer: "stale" is "drop". Use "use" or "skip".',
    );
  });
});

test('our earlier English in a `$value` tree is no translation', () => {
  const tree = {
    string: { url: { $value: { code: 'string.url', message: 'Enter a valid URL.' } } },
  };
  const localizer = createLocalizer({ catalogs: [shipped, { de: tree }] });
  expect(read(localizer, 'de', 'string.url')).toBe(shipped.de['string.url']);
});

test('`{ message, description }` loads where its name is a key’s code, also of a key defined later', () => {
  const entry = { message: 'Zu.', description: 'Shown at night' };
  const localizer = createLocalizer({
    catalogs: { de: { required: entry, 'booking.closed': entry, contact: entry } },
  });
  defineIssue('booking.closed', 'Closed.');
  expect(
    ['required', 'booking.closed', 'contact.message', 'contact.description'].map((code) =>
      read(localizer, 'de', code),
    ),
  ).toEqual(['Zu.', 'Zu.', 'Zu.', 'Shown at night']);
});

describe('add', () => {
  test('keeps what the localizer has, and its children follow', () => {
    const localizer = createLocalizer({ catalogs: { de: { required: 'A', invalid: 'B' } } });
    const child = localizer.extend({});
    expect(read(child, 'de')).toBe('A');
    localizer.add({ de: { required: 'C' }, fr: { required: 'D' } });
    expect([read(child, 'de'), read(child, 'de', 'invalid'), read(child, 'fr')]).toEqual([
      'C',
      'B',
      'D',
    ]);
    localizer.update({});
    expect(read(child, 'fr')).toBe('Fill in this field.');
  });

  test('lays a shipped catalog below the app’s texts', () => {
    const localizer = createLocalizer({ catalogs: { de: { required: 'A' } } });
    localizer.add({ de: shipped.de });
    expect([read(localizer, 'de'), read(localizer, 'de', 'invalid')]).toEqual([
      'A',
      shipped.de.invalid,
    ]);
  });

  test('adds nothing of catalogs that it refuses', () => {
    const localizer = createLocalizer({ strict: true });
    expect(() => localizer.add({ fr: { required: 'D' }, de: { required: '{' } })).toThrow(
      'add: "strict" refuses',
    );
    expect(read(localizer, 'fr')).toBe('Fill in this field.');
  });
});

describe('a shipped catalog that is closer to the user', () => {
  test.each([
    ['es-MX', 'es-AR'],
    ['sr', 'sr-Latn'],
    ['ur-IN', 'ur-PK'],
  ])('leaves the app’s keys in %s to a user of %s', (own, locale) => {
    const localizer = createLocalizer({ catalogs: [shipped, { [own]: { 'shop.closed': 'Own' } }] });
    expect(read(localizer, locale, 'shop.closed')).toBe('Own');
  });

  test('does not hide the app’s Spanish in Latin America', () => {
    const localizer = createLocalizer({ catalogs: [shipped, { es: { 'string.type': 'Propio' } }] });
    expect(read(localizer, 'es-MX', 'string.type')).toBe('Propio');
    expect(read(localizer, 'es-MX', 'number.type')).toBe(shipped['es-419']['number.type']);
  });
});

describe('a function of the app that fails', () => {
  const fail = () => {
    throw new Error('no table');
  };

  test.each([fail, async () => fail()])(
    'as the localizer gives the source text and a warning',
    async (localizer) => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      const code = localizer === fail ? 'required' : 'string.type';
      expect(read(localizer, 'de', code)).toBe(shipped.en[code]);
      await vi.waitFor(() =>
        expect(warn).toHaveBeenCalledWith(
          expect.stringContaining('The localizer threw Error: no table'),
        ),
      );
    },
  );

  test('as `locale` gives the fallback and a diagnostic', () => {
    const onDiagnostic = vi.fn();
    const localizer = createLocalizer({
      catalogs: shipped,
      locale: fail,
      fallbackLocale: 'de',
      onDiagnostic,
    });
    expect(read(localizer, undefined)).toBe(shipped.de.required);
    expect(onDiagnostic.mock.calls[0][0].message).toBe('The option "locale" threw Error: no table');
  });
});

describe('valingo/keys', () => {
  test('has a key for each code under `rule`, by its last name', () => {
    expect(
      Object.entries(keys)
        .map(([name, { code }]) => [`rule.${name}`, code])
        .sort(),
    ).toEqual(
      Object.keys(shipped.en)
        .filter((code) => code.startsWith('rule.'))
        .map((code) => [code, code]),
    );
  });

  test('names another field by its label', () => {
    const issue = keys.mustMatch.create({ other: 'newPassword' }, 'repeat');
    const localizer = createLocalizer({
      catalogs: [shipped, { de: { 'label.newPassword': 'Neues Passwort' } }],
    });
    expect(localize([issue])[0].message).toBe('Enter the same value as in “New password”.');
    expect(localize([issue], { localizer, locale: 'de' })[0].message).toContain('„Neues Passwort“');
  });
});

describe('toFieldErrors', () => {
  const issue = (path, message = 'A') => ({ code: 'invalid', path, message });

  test('gives each sentence once for a field', () => {
    expect(toFieldErrors([issue('a'), issue('a', 'B'), issue('a'), issue('b')])).toEqual({
      a: ['A', 'B'],
      b: ['A'],
    });
  });

  test.each([
    ['guests.0.email', 'guests[0].email'],
    ['0.1.a', '[0][1].a'],
    ['hosts.example\\.com.port', 'hosts["example.com"].port'],
    ['', ''],
  ])('with brackets writes %j as %j', (path, key) => {
    expect(toFieldErrors([issue(path)], { paths: 'brackets' })).toEqual({ [key]: ['A'] });
  });

  test('takes a path that is a list of keys, as a `localized` schema gives', () => {
    const issues = [issue(['guests', 0, 'e.mail'])];
    expect(toFieldErrors(issues)).toEqual({ 'guests.0.e\\.mail': ['A'] });
    expect(toFieldErrors(issues, { paths: 'brackets' })).toEqual({ 'guests[0]["e.mail"]': ['A'] });
  });

  test('refuses another style', () => {
    expect(() => toFieldErrors([], { paths: 'slashes' })).toThrow(
      '"paths" is "slashes". Use "dots" or "brackets".',
    );
  });
});
