import Ajv from 'ajv';
import ajvErrors from 'ajv-errors';
import fc from 'fast-check';
import * as v from 'valibot';
import { createLocalizer, defineIssue, defineLabel, localize } from 'valingo';
import { fromAjv } from 'valingo/ajv';
import shipped from 'valingo/locales';
import { fromValibot } from 'valingo/valibot';
import { fromZod } from 'valingo/zod';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as z3 from 'zod/v3';

const TEXT = 'Name is too short';
const short = (message = TEXT) => ({
  code: 'string.tooShort',
  path: 'name',
  params: { min: 2000 },
  message,
});
const refined = { code: 'invalid', path: '', message: 'Dates must be in order' };
const create = (catalogs, options = {}) =>
  createLocalizer({ catalogs: shipped, ...options }).extend(catalogs);
const run = (localizer, locale, issue = short()) => localize([issue], { localizer, locale })[0];
const say = (...args) => run(...args).message;
const german = create({ de: { [TEXT]: 'Name zu kurz' } });

test.each([
  [
    'Valibot',
    () =>
      fromValibot(
        v.safeParse(v.object({ name: v.pipe(v.string(), v.minLength(2, TEXT)) }), { name: '' })
          .issues,
      ),
  ],
  [
    'Zod 4',
    () => fromZod(z.object({ name: z.string().min(2, TEXT) }).safeParse({ name: '' }).error.issues),
  ],
  [
    'Zod 3',
    () =>
      fromZod(z3.object({ name: z3.string().min(2, TEXT) }).safeParse({ name: '' }).error.issues),
  ],
  [
    'Ajv',
    () => {
      const name = { type: 'string', minLength: 2, errorMessage: { minLength: TEXT } };
      const validate = ajvErrors(new Ajv({ allErrors: true })).compile({
        type: 'object',
        properties: { name },
      });
      validate({ name: '' });
      return fromAjv(validate.errors);
    },
  ],
])('a text in a schema of %s is translated, and keeps its rule’s code', (_, getIssues) => {
  expect(localize(getIssues(), { localizer: german, locale: 'de-AT' })).toStrictEqual([
    {
      path: 'name',
      code: 'string.tooShort',
      message: 'Name zu kurz',
      params: { min: 2 },
      usedLanguage: 'de',
      expectedLanguage: 'de-AT',
      source: TEXT,
    },
  ]);
});

test.each(['fr', 'en, de;q=0.5', 'en-GB, de'])(
  '%j gets the text itself, as without the entry',
  (locale) => {
    expect(run(german, locale)).toStrictEqual({
      ...short(),
      expectedLanguage: locale.split(',')[0],
    });
  },
);

test('a text goes through the accepted languages and the fallback, and can be reworded in its own', () => {
  expect(say(german, 'fr, de;q=0.5')).toBe('Name zu kurz');
  expect(say(create({ de: { [TEXT]: 'Kurz' } }, { fallbackLocale: 'de' }), 'fr')).toBe('Kurz');
  expect(say(create({ en: { [TEXT]: 'Longer, please' } }), 'fr')).toBe('Longer, please');
  expect(say(german.extend({ de: { [TEXT]: 'Mandant' } }), 'de')).toBe('Mandant');
});

test('a translation has the label and the rule’s params, formatted as each rule does', () => {
  const localizer = create({
    de: { Wrong: '{label}: ab {min}', Pick: '{options}', 'label.name': 'Name' },
  });
  const early = {
    code: 'date.tooEarly',
    path: 'day',
    params: { min: '2030-01-15' },
    message: 'Wrong',
  };
  const unknown = { ...short('Wrong'), code: 'their.rule' };
  const choice = {
    code: 'value.notAllowed',
    path: '',
    params: { options: ['a', 'b'] },
    message: 'Pick',
  };
  const issues = [short('Wrong'), early, unknown, short('Wrong'), choice];
  expect(localize(issues, { localizer, locale: 'de' }).map(({ message }) => message)).toEqual([
    'Name: ab 2.000',
    'day: ab 15. Januar 2030',
    'Name: ab 2000',
    'Name: ab 2.000',
    'a oder b',
  ]);
});

test('any text loads from a flat string and from an entry', () => {
  const piece = fc.constantFrom(
    'a',
    'Word',
    ' ',
    '.',
    '{',
    '}',
    '{min}',
    "'",
    '"',
    '@',
    '#',
    '\n',
    'label.',
    '__proto__',
    '$5',
  );
  const text = fc
    .array(piece, { minLength: 1, maxLength: 6 })
    .map((pieces) => pieces.join(''))
    .filter((each) => each.trim());
  fc.assert(
    fc.property(text, fc.boolean(), (source, isFlat) => {
      const de = { [source]: isFlat ? 'Übersetzt' : { source, message: 'Übersetzt' } };
      const localizer = createLocalizer({ catalogs: { de }, strict: true });
      expect(run(localizer, 'de', short(source))).toMatchObject({ message: 'Übersetzt', source });
      expect(say(localizer, 'en', short(source))).toBe(source);
    }),
  );
});

test('a translation may quote the braces that its source has, and no others', () => {
  const localizer = create({ de: { 'Type {min}': "Tippe '{min}'" } }, { strict: true });
  expect(say(localizer, 'de', short('Type {min}'))).toBe('Tippe {min}');
  expect(() => localizer.update({ de: { 'Type it': "Tippe '{min}'" } })).toThrow('quoted-param');
});

test('a broken translation is reported, and the text stays', () => {
  const onDiagnostic = vi.fn();
  expect(run(create({ de: { [TEXT]: 'Bis {max}' } }, { onDiagnostic }), 'de')).toMatchObject(
    short(),
  );
  expect(onDiagnostic.mock.calls).toMatchObject([
    [{ rule: 'unknown-param', locale: 'de', code: TEXT }],
  ]);
});

test('a text with no entry is never reported, as it may hold submitted data', () => {
  const [onDiagnostic, warn] = [vi.fn(), vi.spyOn(console, 'warn')];
  for (const untranslated of ['keep', 'replace']) {
    run(create({}, { onDiagnostic, untranslated }), 'de', short('hunter2 is too short'));
  }
  expect([onDiagnostic.mock.calls, warn.mock.calls]).toEqual([[], []]);
});

describe('a text that is a code in a catalog', () => {
  const catalogs = { de: { errors: { name_required: 'Name fehlt' } } };

  test.each(['errors.name_required', 'ns:name', 'name_required', 'nameRequired'])(
    '%s is no English, so a later language is better',
    (code) => {
      expect(say(create({ de: { [code]: 'Fehlt' } }), 'en, de', short(code))).toBe('Fehlt');
    },
  );

  test.each(['Required', 'Too short.', 'See a.b', 'a_b c', 'iPhone only'])(
    '%s is English',
    (text) => {
      expect(say(create({ de: { [text]: 'Fehlt' } }), 'en, de', short(text))).toBe(text);
    },
  );

  test('is found in a nested one, and falls back to the source language', () => {
    const localizer = create({ ...catalogs, en: { 'errors.name_required': 'Name is missing' } });
    const issue = short('errors.name_required');
    expect(['de', 'fr'].map((locale) => say(localizer, locale, issue))).toEqual([
      'Name fehlt',
      'Name is missing',
    ]);
  });

  test('gives the rule’s message where its translation is broken, and stays where it has none', () => {
    const localizer = create({ de: { 'errors.short': '{field} fehlt' } }, { onDiagnostic() {} });
    expect(say(localizer, 'de', short('errors.short'))).toBe(
      'Geben Sie mindestens 2000 Zeichen ein.',
    );
    expect(say(localizer, 'de', short('errors.other'))).toBe('errors.other');
  });

  test('is formatted as its own key says, where it has one', () => {
    defineIssue('own.limit', 'From {min, number, percent}');
    expect(say(create({ de: { 'own.limit': 'Ab {min}' } }), 'de', short('own.limit'))).toMatch(
      /^Ab 200\.000\s%$/,
    );
  });
});

describe('localized again after JSON', () => {
  const sent = JSON.parse(JSON.stringify(run(german, 'de')));

  test('it reads as it would first hand', () => {
    const localizer = german.extend({ pl: { [TEXT]: 'Za krótkie' } });
    for (const locale of ['pl', 'de', 'fr', 'en, de']) {
      expect(run(localizer, locale, sent)).toStrictEqual(run(localizer, locale));
    }
  });

  test('a gateway without the entry keeps the translation for readers of its language', () => {
    expect(run(create({}), 'de', sent)).toStrictEqual(sent);
    expect(run(createLocalizer(), 'de', sent)).toStrictEqual(sent);
    const other = { fallbackLocale: 'pl', untranslated: 'replace' };
    expect(say(create({ pl: { [TEXT]: 'Za krótkie' } }, other), 'de', sent)).toBe('Name zu kurz');
    expect(say(create({ de: { [TEXT]: 'Kurz' } }), 'de', sent)).toBe('Kurz');
    expect(say(createLocalizer(), 'fr', sent)).toBe(TEXT);
    expect(say(createLocalizer(), 'fr, en, de', sent)).toBe(TEXT);
  });

  test('a field `source` of the app’s own is not a text', () => {
    expect(run(german, 'en', { code: 'required', path: '', source: 'query' })).toStrictEqual({
      path: '',
      code: 'required',
      message: 'Fill in this field.',
      usedLanguage: 'en',
      expectedLanguage: 'en',
    });
  });
});

describe('untranslated: "replace"', () => {
  const localizer = create({ de: { [TEXT]: 'Name zu kurz' } }, { untranslated: 'replace' });

  test('gives the rule’s message in the reader’s language, where there is no translation in it', () => {
    expect(say(localizer, 'de')).toBe('Name zu kurz');
    expect(run(localizer, 'pl, de')).toMatchObject({
      message: 'Wpisz co najmniej 2000 znaków.',
      usedLanguage: 'pl',
      source: TEXT,
    });
  });

  test.each(['en', 'en, pl', 'tlh'])(
    'keeps the text for %j, who would get English anyway',
    (locale) => {
      expect(run(localizer, locale)).not.toHaveProperty('usedLanguage');
    },
  );

  test('keeps the text of a rule that has no message of its own', () => {
    expect(say(localizer, 'de', refined)).toBe(refined.message);
  });

  test('replaces a key’s name also for readers of the source language', () => {
    expect(say(localizer, 'en', short('errors.short'))).toBe('Enter at least 2000 characters.');
  });
});

describe('sourceLanguage', () => {
  const options = { sourceLanguage: 'PL' };

  test('is the language of inline texts', () => {
    const localizer = create({ en: { 'Za krótkie': 'Too short' } }, options);
    const issue = short('Za krótkie');
    expect(['pl, en', 'en'].map((locale) => say(localizer, locale, issue))).toEqual([
      'Za krótkie',
      'Too short',
    ]);
    const replacing = createLocalizer({ ...options, untranslated: 'replace' });
    expect(['pl, en', 'ja', 'en'].map((locale) => say(replacing, locale, issue))).toEqual([
      'Za krótkie',
      'Za krótkie',
      'Enter at least 2000 characters.',
    ]);
  });

  test('is the language of keys and labels that name none, for that localizer alone', () => {
    const seats = defineIssue('seats', '{n, plural, few {# miejsca} other {# miejsc}}').create({
      n: 2,
    });
    const named = defineIssue('named', 'Closed', { language: 'en' }).create();
    defineLabel('city', 'Miasto');
    defineLabel('town', 'Town', { language: 'en' });
    const localizer = create(
      { en: { 'label.city': 'City' }, pl: { 'label.town': 'Miasteczko' } },
      options,
    );
    const at = (path) => ({ code: 'required', path });
    expect(
      localize([seats, named, at('city'), at('town')], { localizer, locale: 'ja' }),
    ).toMatchObject([
      { message: '2 miejsca', usedLanguage: 'pl' },
      { usedLanguage: 'en' },
      { label: 'Miasto' },
      { label: 'Town' },
    ]);
    expect(run(createLocalizer(), 'pl', seats)).toMatchObject({
      message: '2 miejsc',
      usedLanguage: 'en',
    });
    defineIssue('named', 'Closed');
    expect(run(localizer, 'ja', named).usedLanguage).toBe('pl');
  });

  test('leaves the built-in keys English, and is the last resort of `negotiate`', () => {
    const localizer = createLocalizer(options);
    expect(run(localizer, 'pl', { code: 'required', path: '' }).usedLanguage).toBe('en');
    expect(['ja', 'en'].map(localizer.negotiate)).toEqual(['pl', 'en']);
  });
});

test.each([
  [{ untranslated: 'drop' }, 'createLocalizer: "untranslated" is "drop". Use "keep" or "replace".'],
  [{ sourceLanguage: 'Polish' }, 'createLocalizer: "sourceLanguage" is "Polish"'],
])('%j throws at set-up', (options, message) => {
  expect(() => createLocalizer(options)).toThrow(message);
});
