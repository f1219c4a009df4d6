import fc from 'fast-check';
import {
  createLocalizer,
  currentLocale,
  defineIssue,
  issueRegistry,
  localize,
  setLocalizer,
  toFieldErrors,
  withLocale,
} from 'valingo';
import shipped from 'valingo/locales';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { sourceText } from '../../src/localizer/localize';

const required = { code: 'required', path: 'name' };
const tooShort = { code: 'string.tooShort', path: 'name', params: { min: 3 } };
const catalogs = {
  de: { required: 'Pflicht' },
  fr: { required: 'Requis', 'string.tooShort': 'Au moins {min}' },
};
const run = (issues, locale, options = {}) =>
  localize(issues, { locale, localizer: createLocalizer({ catalogs, ...options }) });
const languages = (...args) =>
  run([required, tooShort], ...args).map(({ usedLanguage }) => usedLanguage);

afterEach(() => setLocalizer(undefined));

test('with no scope and no localizer, it gives the source text and changes no input', () => {
  const issue = Object.freeze({ ...tooShort, params: Object.freeze({ min: 3 }) });
  const [result] = localize(Object.freeze([issue]));
  expect(result).toStrictEqual({
    path: 'name',
    code: 'string.tooShort',
    message: 'Enter at least 3 characters.',
    params: { min: 3 },
    usedLanguage: 'en',
  });
  expect(result.params).not.toBe(issue.params);
});

describe('each message falls back on its own', () => {
  test('through the accepted languages', () => {
    expect(run([required, tooShort], 'de-ch, fr;q=0.9')).toMatchObject([
      { message: 'Pflicht', usedLanguage: 'de', expectedLanguage: 'de-CH' },
      { message: 'Au moins 3', usedLanguage: 'fr', expectedLanguage: 'de-CH' },
    ]);
    expect(languages(['ja', 'de'])).toEqual(['de', 'en']);
  });

  test('then to fallbackLocale, then to the source', () => {
    expect(languages('ja', { fallbackLocale: 'de' })).toEqual(['de', 'en']);
    expect(languages('de', { fallbackLocale: 'fr' })).toEqual(['de', 'fr']);
    expect(languages('en, de;q=0.5', { fallbackLocale: 'fr' })).toEqual(['en', 'en']);
  });

  test('never to a language that `locales` leaves out', () => {
    expect(languages('fr, de', { locales: ['de-CH'] })).toEqual(['de', 'en']);
    expect(languages('en', { locales: ['fr'], fallbackLocale: 'fr' })).toEqual(['fr', 'fr']);
    expect(createLocalizer({ catalogs, locales: ['de-CH'] }).negotiate('fr, de')).toBe('de-CH');
    expect(createLocalizer({ locales: ['de-AT', 'de-CH'] }).negotiate('de, de-AT;q=0')).toBe(
      'de-CH',
    );
  });

  test('to an English catalog before the English source', () => {
    const options = { catalogs: { 'en-US': { required: 'Needed' } } };
    for (const locale of ['en', 'ja', undefined])
      expect(languages(locale, options)).toEqual(['en-US', 'en']);
  });

  test('to a source that is not English', () => {
    const key = defineIssue('geschlossen', 'Noch {n, number}', { language: 'de' });
    const options = { catalogs: { en: { geschlossen: 'Still {n}' } } };
    expect(run([key.create({ n: 1.5 })], 'de, en', options)[0]).toMatchObject({
      message: 'Noch 1,5',
      usedLanguage: 'de',
    });
    expect(run([key.create({ n: 1.5 })], 'en', options)[0].message).toBe('Still 1.5');
  });
});

test('the `locale` function is asked only when nothing else gives one', () => {
  expect(languages(undefined, { locale: () => 'fr' })).toEqual(['fr', 'fr']);
  expect(languages('de', { locale: () => 'fr' })).toEqual(['de', 'en']);
});

describe('a broken translation', () => {
  const cases = [
    ['Mindestens {min', 'syntax'],
    ['{{min}} Zeichen', 'syntax'],
    ['{min, flertal, en {a} andre {b}}', 'syntax'],
    [7, 'syntax'],
    ['Mindestens {minimum}', 'unknown-param'],
    ['{toString}', 'unknown-param'],
    ["L'{label} n'est pas valide", 'quoted-param'],
    ["L'{ label }", 'quoted-param'],
  ];

  test.each(cases)('%j is passed over and reported as %s, each time', (text, rule) => {
    const onDiagnostic = vi.fn();
    const options = { catalogs: [catalogs, { de: { 'string.tooShort': text } }], onDiagnostic };
    expect(run([tooShort, tooShort], 'de, fr', options)[0]).toMatchObject({
      message: 'Au moins 3',
      usedLanguage: 'fr',
    });
    const diagnostic = { rule, locale: 'de', code: 'string.tooShort', message: expect.any(String) };
    expect(onDiagnostic.mock.calls).toEqual([[diagnostic], [diagnostic]]);
  });

  test.each(cases)('%j is refused by `strict`', (text, rule) => {
    const broken = { de: { 'string.tooShort': text } };
    expect(() => createLocalizer({ catalogs: broken, strict: true })).toThrow(
      `de "string.tooShort" (${rule})`,
    );
  });

  test('gets one warning by default, and a logger that throws fails nothing', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const broken = { de: { required: '{' } };
    run([required, required], 'de', { catalogs: broken });
    expect(warn).toHaveBeenCalledOnce();
    const onDiagnostic = () => {
      throw new Error('Logger down');
    };
    expect(run([required], 'de', { catalogs: broken, onDiagnostic })[0].usedLanguage).toBe('en');
  });
});

test('an author’s own text is kept, with no usedLanguage', () => {
  expect(run([{ ...required, message: 'Pick a weekday' }], 'de')).toStrictEqual([
    { path: 'name', code: 'required', message: 'Pick a weekday', expectedLanguage: 'de' },
  ]);
});

test('another service’s text for an unknown code is kept, with its language', () => {
  const theirs = { path: '', code: 'their.code', message: 'Trop tard', usedLanguage: 'fr' };
  expect(run([theirs], 'de')).toEqual([{ ...theirs, expectedLanguage: 'de' }]);
  expect(run([{ ...theirs, label: 'Jour' }], 'de')[0].label).toBe('Jour');
  expect(run([{ ...theirs, message: ' ' }], 'de')[0].message).toBe('Enter a valid value.');
});

test.each(['', ' ', 7])('%j is no text of an author’s', (message) => {
  expect(run([{ ...required, message }], 'de')[0].message).toBe('Pflicht');
});

test('what has no code is `invalid`, and what has no path is at the root', () => {
  expect(localize([{ path: 'a' }, { code: 'required', path: 7 }])).toMatchObject([
    { code: 'invalid', path: 'a' },
    { code: 'required', path: '' },
  ]);
});

test('a path that is a list of keys is joined', () => {
  expect(localize([{ code: 'required', path: ['hosts', 'a.b', 0] }])).toMatchObject([
    { code: 'required', path: 'hosts.a\\.b.0' },
  ]);
});

test('a code with no text, or an issue that lacks its params, reads as invalid', () => {
  const onDiagnostic = vi.fn();
  const results = run(
    [
      { code: 'nowhere', path: '' },
      { code: 'string.tooShort', path: '' },
    ],
    'en',
    { onDiagnostic },
  );
  expect(results.map(({ message }) => message)).toEqual([
    'Enter a valid value.',
    'Enter a valid value.',
  ]);
  expect(onDiagnostic.mock.calls.map(([{ rule }]) => rule)).toEqual(['missing', 'unknown-param']);
});

test.each([
  ['nowhere', 'defineIssue'],
  ['label.nowhere', 'defineLabel'],
])('the diagnostic for the unknown code %s names %s', (code, define) => {
  const onDiagnostic = vi.fn();
  run([{ code, path: '' }], 'en', { onDiagnostic });
  expect(onDiagnostic.mock.calls[0][0].message).toBe(
    `No key or catalog gives it a text. Define it with ${define}.`,
  );
});

test('a validator’s raw issue does not get its message through', () => {
  expect(
    JSON.stringify(localize([{ message: 'Received "hunter2"', path: [{}] }, null])),
  ).not.toContain('hunter2');
});

test('params come out JSON-safe', () => {
  const loop = { self: {} };
  loop.self = loop;
  const params = {
    date: new Date(0),
    big: 10n,
    set: new Set([1]),
    nan: Number.NaN,
    skip: undefined,
    loop,
  };
  expect(localize([{ ...required, params }])[0].params).toStrictEqual({
    date: '1970-01-01T00:00:00.000Z',
    big: '10',
    set: [1],
    nan: 'NaN',
    loop: { self: null },
  });
});

test('a function as localizer changes the rendered issue in place, and cannot blank it', () => {
  setLocalizer((issue) => {
    issue.message = { required: `${issue.message} (${issue.expectedLanguage})` }[issue.code];
  });
  expect(localize([required, tooShort], { locale: 'de' }).map(({ message }) => message)).toEqual([
    'Fill in this field. (de)',
    'Enter at least 3 characters.',
  ]);
});

test('a function as localizer cannot make a message white space, and gets the first choice', () => {
  setLocalizer((issue) => {
    issue.message = ' ';
  });
  expect(localize([required])[0].message).toBe('Fill in this field.');
  expect(['sw-KE, de', '*'].map((header) => withLocale(header, currentLocale))).toEqual([
    'sw-KE',
    'en',
  ]);
});

test('a key’s source text is in its own language and in UTC, whatever the scope', () => {
  const key = defineIssue('opens', '{at, time, ::Hm}');
  const localizer = createLocalizer({ catalogs: { de: { opens: 'Offen' } } });
  const scope = { localizer, locale: 'de', timeZone: 'Asia/Tokyo' };
  expect(withLocale(scope, () => sourceText(key.create({ at: 0 })))).toBe('00:00');
});

test('toFieldErrors groups messages by path, whatever the path', () => {
  const errors = toFieldErrors(
    run([required, tooShort, { code: 'required', path: '__proto__' }], 'fr'),
  );
  expect(JSON.stringify(errors)).toBe('{"name":["Requis","Au moins 3"],"__proto__":["Requis"]}');
});

test('texts stay right for 30,000 different paths and params', () => {
  const localizer = createLocalizer({ catalogs });
  const issues = Array.from({ length: 30_000 }, (_, n) => ({
    code: 'string.startsWith',
    path: `a.${n}`,
    params: { prefix: `${n}` },
  }));
  const wrong = localize(issues, { localizer }).filter(
    ({ message }, n) => message !== `Enter text that starts with “${n}”.`,
  );
  expect(wrong).toEqual([]);
  expect(localize([required], { localizer, locale: 'de' })[0].message).toBe('Pflicht');
});

describe('for any issue', () => {
  const code = fc.oneof(fc.constantFrom(...[...issueRegistry].map((key) => key.code)), fc.string());
  const value = fc.oneof(
    fc.anything({ withBigInt: true, withDate: true, withSet: true, withMap: true, maxDepth: 2 }),
    fc.double(),
  );
  const params = fc.dictionary(
    fc.constantFrom('min', 'max', 'length', 'options', 'text', 'label'),
    value,
  );
  const issue = fc.record(
    { code, path: fc.string(), params, message: fc.string() },
    { requiredKeys: ['code', 'path'] },
  );
  const locale = fc.oneof(fc.constantFrom(...Object.keys(shipped), 'de-CH', 'ar-EG'), fc.string());

  test('and any translation, localize neither throws nor blanks', () => {
    const text = fc.array(
      fc.constantFrom(
        '{',
        '}',
        'min',
        'label',
        ',',
        'plural',
        'select',
        'date',
        'number',
        'other',
        '#',
        "'",
        ' ',
        '::',
        '{min}',
        '{min, plural, other {',
        '}}',
      ),
      { maxLength: 12 },
    );
    fc.assert(
      fc.property(issue, text, locale, fc.string(), (one, pieces, header, timeZone) => {
        const localizer = createLocalizer({
          catalogs: { de: { [one.code]: pieces.join('') } },
          fallbackLocale: 'de',
          onDiagnostic() {},
        });
        expect(localize([one], { localizer, locale: header, timeZone })[0].message.trim()).not.toBe(
          '',
        );
      }),
    );
  });

  test('localizing again after JSON gives what localizing first hand does', () => {
    const localizer = createLocalizer({ catalogs: shipped, onDiagnostic() {} });
    fc.assert(
      fc.property(issue, locale, locale, (one, first, second) => {
        const sent = JSON.parse(JSON.stringify(localize([one], { localizer, locale: first })));
        expect(localize(sent, { localizer, locale: second })).toStrictEqual(
          localize([one], { localizer, locale: second }),
        );
      }),
    );
  });
});
