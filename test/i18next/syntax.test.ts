import fc from 'fast-check';
import { createInstance } from 'i18next';
import i18next21 from 'i18next-21';
import ICU from 'i18next-icu';
import { defineIssue, defineOptions, localize } from 'valingo';
import { i18nextLocalizer } from 'valingo/i18next';
import { describe, expect, test, vi } from 'vitest';

defineIssue('echo', 'Source: {text}');
defineIssue('rank', 'You are {place, selectordinal, one {#st} other {#th}}');

function setUp(locale, validation, options = {}, instance = createInstance()) {
  const translation = { validation, brand: 'Acme', loop: '$t(loop)', hello: 'Hi {{text}}' };
  instance.init({ resources: { [locale]: { translation, common: { shop: 'Shop' } } }, ...options });
  const diagnostics = [];
  const localizer = i18nextLocalizer(instance, {
    onDiagnostic: (found) => diagnostics.push(found),
  });
  const read = (code, params, timeZone) =>
    localize([{ code, path: '', params }], { localizer, locale, timeZone })[0].message;
  return { instance, diagnostics, read };
}

describe('plural suffixes', () => {
  const polish = {
    'string.tooShort_one': '{{min}} znak',
    'string.tooShort_few': '{{count}} znaki',
    'string.tooShort_many': '{{min}} znaków',
  };

  test('follow the param that the source counts', () => {
    const { read } = setUp('pl', polish);
    expect([1, 2, 5, 22].map((min) => read('string.tooShort', { min }))).toEqual([
      '1 znak',
      '2 znaki',
      '5 znaków',
      '22 znaki',
    ]);
  });

  test.each(['ar', 'cy', 'de', 'fr', 'ja', 'lv', 'pl'])(
    'are picked as by i18next in %s',
    (locale) => {
      const suffixes = fc.subarray(['_zero', '_one', '_two', '_few', '_many', '_other', '']);
      fc.assert(
        fc.property(suffixes, fc.nat(120), (present, count) => {
          const texts = Object.fromEntries(
            present.map((suffix) => [`tooShort${suffix}`, `form${suffix}`]),
          );
          const { instance, read } = setUp(locale, { array: texts });
          const [source] = localize([{ code: 'array.tooShort', path: '', params: { min: count } }]);
          // i18next itself falls back to `_other` only from version 27.
          const defaultValue = texts.tooShort_other ?? source.message;
          expect(read('array.tooShort', { min: count })).toBe(
            instance.t('validation.array.tooShort', { lng: locale, count, defaultValue }),
          );
        }),
      );
    },
  );

  test('are ordinal where the source is', () => {
    const { read } = setUp('fr', {
      rank_ordinal_one: '{{count}}er',
      rank_ordinal_other: '{{count}}e',
    });
    expect([1, 2].map((place) => read('rank', { place }))).toEqual(['1er', '2e']);
  });

  test('follow the number that the text shows, where the source has no plural', () => {
    const { read } = setUp('pl', {
      'number.tooSmall_one': '{{min}} sztuka',
      'number.tooSmall_few': '{{min}} sztuki',
      'number.tooSmall_many': '{{count}} sztuk',
    });
    expect([1, 3, 5].map((min) => read('number.tooSmall', { step: 1, min }))).toEqual([
      '1 sztuka',
      '3 sztuki',
      '5 sztuk',
    ]);
  });

  test('are reported where there is nothing to count', () => {
    const { read, diagnostics } = setUp('pl', { echo_one: 'a', echo_few: 'b' });
    expect(read('echo', { text: 'x' })).toBe('Source: x');
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining('no number to count') }]);
  });

  test('follow `count` for a code that has no key', () => {
    const { read } = setUp('de', { theirs_one: 'eins', theirs_other: 'viele' });
    expect([1, 2].map((count) => read('theirs', { count }))).toEqual(['eins', 'viele']);
  });
});

describe('params are data', () => {
  test.each(['$t(brand)', '{{text}}', '{text}', 'R&D/"x" <b>', '$&'])(
    '%s is inserted as it is',
    (text) => {
      const { read } = setUp(
        'de',
        { echo: '[{{text}}]' },
        { interpolation: { skipOnVariables: false } },
      );
      expect(read('echo', { text })).toBe(`[${text}]`);
    },
  );

  test.each(['$t(brand)', '{{app}}', '", "lng": "fr', '$&', '\ufdd00\ufdd1', ')'])(
    '%s stays as it is in a nested text, and in its options',
    (text) => {
      const { read } = setUp(
        'de',
        { echo: '$t(hello) $t(hello, {"text": "<{{text}}>"})' },
        { interpolation: { skipOnVariables: false, defaultVariables: { app: 'App' } } },
      );
      expect(read('echo', { text })).toBe(`Hi ${text} Hi <${text}>`);
    },
  );

  test('and set no option of a nested text or of a format', () => {
    const { read } = setUp('de', {
      echo: '$t(validation.inner) {{n, number}} {{n, currency(EUR)}} {{d, datetime}}',
      inner: 'innen',
      inner_x: 'Kontext',
    });
    const options = { lng: 'en', locale: 'en', ns: 'common', context: 'x', defaultValue: 'x' };
    const params = {
      ...options,
      style: 'percent',
      year: 1,
      currency: 'USD',
      n: 1.5,
      d: '2030-01-15',
    };
    expect(read('echo', params)).toBe('innen 1,5 1,50\u00a0€ 15.1.2030');
  });

  test('also when they are named like options', () => {
    defineIssue('clash', '{lng} {ns} {context} {count} {defaultValue}');
    const { read } = setUp('de', {
      clash: '{{lng}}|{{ns}}|{{context}}|{{count}}',
      clash_x: 'Kontext',
    });
    const params = { lng: 'fr', ns: 'common', context: 'x', count: 'two', defaultValue: '' };
    expect(read('clash', params)).toBe('fr|common|x|two');
  });
});

test('literal text stays as written, whatever it means in ICU', () => {
  const { instance, read } = setUp('de', {});
  const literal = fc
    .string({ unit: fc.constantFrom(..."'{}#<|a ") })
    .filter((text) => !`${text}{`.includes('{{'));
  fc.assert(
    fc.property(literal, literal, (before, after) => {
      instance.addResources('de', 'translation', {
        'validation.echo': `${before}{{text}}${after}`,
        'validation.array.tooShort_other': `${before}{{min}}${after}`,
      });
      expect(read('echo', { text: 'x' })).toBe(`${before}x${after}`);
      expect(read('array.tooShort', { min: 2 })).toBe(`${before}2${after}`);
    }),
  );
});

const NIGHT = new Date('2030-01-15T23:30:00Z');

// biome-ignore format: a table, one feature a row
test.each([
  ['a number as in the source', 'number.tooSmall', '{{min}}', { min: 1000.0001 }, '1.000,0001'],
  ['a list as in the source', 'value.notAllowed', '{{options}}', { options: ['a', 'b'] }, 'a oder b'],
  ['a list of choices with "or"', 'value.notAllowed', '{{options, list}}', { options: ['a', 'b'] }, 'a oder b'],
  ['a list of numbers', 'echo', '{{text, list}}', { text: [1, 2] }, '1 und 2'],
  ['a size as in the source', 'file.tooLarge', '{{max}}', { max: 5e6 }, '5 MB'],
  ['a date as in the source', 'date.tooEarly', '{{min}}', { min: NIGHT }, '16. Januar 2030'],
  ['a bare format without rounding', 'echo', '{{text, number}}', { text: 0.0001 }, '0,0001'],
  ['a format with options', 'echo', '{{text, currency(EUR)}}', { text: 5 }, '5,00 €'],
  ['a moment in the scope’s zone', 'echo', '{{text, datetime(dateStyle: medium)}}', { text: NIGHT }, '16.01.2030'],
  ['a day in no zone', 'echo', '{{text, datetime(dateStyle: medium)}}', { text: '2030-01-15' }, '15.01.2030'],
  ['an unescaped param', 'echo', '{{- text}} {{ text }}', { text: 'x' }, 'x x'],
  ['nested texts', 'echo', '$t(brand) $t(common:shop): $t(hello)', { text: 'x' }, 'Acme Shop: Hi x'],
  ['default variables, after params', 'echo', '{{app}} {{text}}', { text: 'x' }, 'App x'],
])('shows %s', (_, code, text, params, expected) => {
  const interpolation = { defaultVariables: { app: 'App', text: 'default' } };
  const { read } = setUp('de', { [code]: text }, { interpolation });
  expect(read(code, params, 'Asia/Tokyo').replace(/\s/g, ' ')).toBe(expected);
});

test('uses the app’s own formatters and delimiters', () => {
  const interpolation = { prefix: '[[', suffix: ']]' };
  const { instance, read } = setUp('de', { echo: '[[text, loud]]' }, { interpolation });
  instance.services.formatter.add(
    'loud',
    (value, language) => `${value.toUpperCase()} ${language}`,
  );
  expect(read('echo', { text: '{{a}}' })).toBe('{{A}} de');
});

test.each([
  ['{{txet}}', 'unknown-param', 'It needs {txet}'],
  ['{{txet, currency(EUR)}}', 'unknown-param', 'It needs {txet}'],
  ['{{a b}}', 'unknown-param', 'It needs {a b}'],
  ['{{text.nope}}', 'syntax', 'it needs {text.nope}'],
  ['{{text', 'syntax', 'a "{{" has no closing "}}"'],
  ['{text}', 'syntax', 'single braces'],
  ['$t(gone)', 'syntax', '$t(gone) refers to a key that is missing in this language'],
  ['$t(loop)', 'syntax', 'nests without end'],
  [['a list'], 'syntax', 'It is not text'],
])('skips %j and reports it', (echo, rule, cause) => {
  const { read, diagnostics } = setUp('de', { echo });
  expect(read('echo', { text: 'x' })).toBe('Source: x');
  expect(diagnostics).toEqual([
    { rule, locale: 'de', code: 'echo', message: expect.stringContaining(cause) },
  ]);
});

describe('a name in single braces', () => {
  test.each([
    ['a key', 'echo'],
    ['a code that has no key', 'theirs'],
  ])('is plain text if it is no param of %s, as for `t`', (_, code) => {
    const { instance, read, diagnostics } = setUp('de', { [code]: '{name} {a, b} {{text}}' });
    expect([read(code, { text: '{text}' }), diagnostics]).toEqual(['{name} {a, b} {text}', []]);
    expect(instance.t(`validation.${code}`, { lng: 'de', text: 'x' })).toBe('{name} {a, b} x');
  });

  test('is plain text in a label', () => {
    const { instance } = setUp('de', { required: '{{label}} fehlt', 'label.id': 'Kennung {id}' });
    const localizer = i18nextLocalizer(instance);
    const [issue] = localize([{ code: 'required', path: 'id' }], { localizer, locale: 'de' });
    expect(issue.message).toBe('Kennung {id} fehlt');
  });

  test.each([
    ['theirs', '{text}'],
    ['theirs', '{label}'],
    ['echo', '$t(validation.inner)'],
  ])('is a mistake if it is a param: %s as %j', (code, text) => {
    const { read, diagnostics } = setUp('de', { [code]: text, inner: '{text}' });
    expect(read(code, { text: 'x' })).not.toContain('{');
    expect(diagnostics[0].message).toContain('single braces');
  });
});

test.each(['', ' ', null])('counts %j as missing', (echo) => {
  const { read, diagnostics } = setUp('de', { echo });
  expect([read('echo', { text: 'x' }), diagnostics]).toEqual(['Source: x', []]);
});

test('reads ICU when the instance uses i18next-icu', () => {
  const texts = {
    'string.tooShort': '{min, plural, one {# znak} few {# znaki} other {# znaków}}',
    echo: '<b>{text}',
  };
  const { read } = setUp('pl', texts, {}, createInstance().use(ICU));
  expect(read('string.tooShort', { min: 22 })).toBe('22 znaki');
  expect(read('echo', { text: '{text} &' })).toBe('<b>{text} &');
});

test('prefers the app’s formatter to a built-in one of the same name', () => {
  const { instance, read } = setUp('de', { echo: '{{text, datetime}}' });
  instance.services.formatter.add('datetime', (date) => `${date.getUTCFullYear()}`);
  expect(read('echo', { text: NIGHT })).toBe('2030');
});

test('gives a nested text the label', () => {
  const { instance } = setUp('de', { required: '$t(validation.lacks)!', lacks: '{{label}} fehlt' });
  const localizer = i18nextLocalizer(instance);
  const [issue] = localize([{ code: 'required', path: 'name' }], { localizer, locale: 'de' });
  expect(issue.message).toBe('name fehlt!');
});

test('joins a list of lines, and leaves the instance’s handlers and escaping alone', () => {
  const missingKeyHandler = vi.fn();
  const { instance, read } = setUp(
    'de',
    { echo: ['a', '{{text}}'], required: '$t(gone)' },
    { joinArrays: ' ', saveMissing: true, missingKeyHandler },
  );
  expect([read('echo', { text: '<' }), read('required')]).toEqual(['a <', 'Fill in this field.']);
  expect(instance.t('hello', { lng: 'de', text: '<' })).toBe('Hi &lt;');
  expect(missingKeyHandler).not.toHaveBeenCalled();
});

test('gives a nested text the names of the choices', () => {
  defineOptions('delivery', { home: 'At home' });
  const { instance } = setUp('de', {
    'value.notAllowed': '$t(validation.choose)!',
    choose: 'Nur {{options}}',
    'option.delivery.home': 'Zu Hause',
  });
  const issues = [{ code: 'value.notAllowed', path: 'delivery', params: { options: ['home'] } }];
  const [issue] = localize(issues, { localizer: i18nextLocalizer(instance), locale: 'de' });
  expect(issue.message).toBe('Nur Zu Hause!');
});

test('gives the whole format to the `format` function of an older app', () => {
  const format = (value, pattern, language) => `${value} ${pattern} ${language}`;
  const texts = { echo: '{{text, MMM D, YYYY}}' };
  const { read } = setUp('de', texts, { interpolation: { format } }, i18next21.createInstance());
  expect(read('echo', { text: 'x' })).toBe('x MMM D, YYYY de');
});

describe.each([
  [21, i18next21.createInstance],
  [26, createInstance],
])('in a chain of formats of i18next %i', (_, create) => {
  function setUpChain(formats) {
    const made = setUp('de', { echo: `{{text, ${formats}}}` }, {}, create());
    made.instance.services.formatter.add('remote', () => Promise.reject(new Error('Down')));
    made.instance.services.formatter.add('quoted', (value) => `„${value}“`);
    return made;
  }

  test.each(['remote', 'remote, quoted', 'quoted, remote, number', 'remote, remote'])(
    '%s skips the text, with no unhandled rejection',
    async (formats) => {
      const { diagnostics, read } = setUpChain(formats);
      const onRejection = vi.fn();
      process.once('unhandledRejection', onRejection);
      const message = read('echo', { text: 'a' });
      await new Promise((resolve) => setImmediate(resolve));
      process.off('unhandledRejection', onRejection);
      expect(message).toBe('Source: a');
      expect(diagnostics[0].message).toContain(`the format "${formats}" did not return a string`);
      expect(onRejection).not.toHaveBeenCalled();
    },
  );

  test('a param sets no option of a built-in one', () => {
    const { read } = setUpChain('number, quoted');
    expect(read('echo', { text: 1.5, style: 'percent' })).toBe('„1,5“');
  });
});
