import { createLocalizer, defineIssue, defineLabel, defineOptions, localize } from 'valingo';
import shipped from 'valingo/locales';
import { describe, expect, test } from 'vitest';

const base = createLocalizer({
  catalogs: shipped,
  onDiagnostic: (each) => expect.fail(each.message),
});

function read(code, params, { path = 'a', ...options } = {}) {
  const all = { localizer: base, locale: 'en', ...options };
  const [issue] = localize([{ code, path, params }], all);
  expect(issue.code).toBe(code);
  expect(localize(JSON.parse(JSON.stringify([issue])), all)).toEqual([issue]);
  return issue.message.replaceAll('\u202f', ' ');
}

test.each([
  ['string.tooShort', { min: 1 }, 'Fill in this field.'],
  ['string.tooShort', { min: 2 }, 'Enter at least 2 characters.'],
  [
    'string.tooShort',
    { min: 1, inKey: true },
    'Change the name of this field, not its value. Enter at least 1 character.',
  ],
  ['string.empty', undefined, 'Fill in this field.'],
  ['number.type', { empty: true }, 'Fill in this field.'],
  ['value.notAllowed', { options: ['a', 'b'], empty: true }, 'Fill in this field.'],
  ['value.notAllowed', { options: [true] }, 'Accept this to continue.'],
  ['value.notAllowed', { options: [true], empty: true }, 'Accept this to continue.'],
  ['value.notAllowed', { options: [false] }, 'Choose an allowed value: false.'],
  [
    'value.notAllowed',
    { options: ['1', 'true', 'a'] },
    'Choose an allowed value: "1", "true", or a.',
  ],
  [
    'value.notAllowed',
    {
      options: [
        [1, 2],
        [3, 4],
      ],
    },
    'Choose an allowed value: [1,2] or [3,4].',
  ],
  ['value.notAllowed', { options: [2030, 10115] }, 'Choose an allowed value: 2030 or 10115.'],
  [
    'value.notAllowed',
    { options: [...'abcdefghij'] },
    'Choose an allowed value: a, b, c, d, e, f, g, h, i, or j.',
  ],
  ['value.notAllowed', { options: [...'abcdefghijk'] }, 'Choose one of the allowed values.'],
  ['string.pattern', { format: 'needsDigit' }, 'Include a digit from 0 to 9.'],
  ['string.pattern', { format: 'needsSymbol', symbol: '#' }, 'Include a symbol like “#”.'],
  ['string.pattern', { format: 'onlyLatin', letters: 'a–z' }, 'Use only the letters a–z.'],
  ['string.pattern', { format: 'digits' }, 'Use only the digits 0 to 9.'],
  ['string.pattern', { format: 'unheardOf' }, 'Use the required format.'],
  ['string.url', { format: 'urlOrPath' }, 'Enter a web address, or a path like /help.'],
  ['number.tooSmall', { min: 1900 }, 'Enter a number that is at least 1900.'],
  ['number.tooSmall', { min: -1900.5 }, 'Enter a number that is at least -1900.5.'],
  ['number.tooSmall', { min: 10_000 }, 'Enter a number that is at least 10,000.'],
  ['string.tooLong', { max: 9999 }, 'Enter no more than 9999 characters.'],
  ['file.tooSmall', { min: 1 }, 'Choose a file that is not empty.'],
  ['rule.maxDecimals', { max: 0 }, 'Enter a whole number.'],
  ['rule.maxDecimals', { max: 1 }, 'Enter no more than 1 decimal place.'],
  ['file.mimeType', { options: ['image/*'] }, 'Choose an image.'],
  [
    'string.tooLong',
    { max: 3, inKey: true },
    'Change the name of this field, not its value. Enter no more than 3 characters.',
  ],
  [
    'value.noMatch',
    { fields: ['email', 'a.homePhone'], given: 'none' },
    'Fill in one of these fields: Email or Home phone.',
  ],
  [
    'value.noMatch',
    { fields: ['email', 'phone'], given: 'several' },
    'Fill in only one of these fields: Email or Phone.',
  ],
])('%s with %j reads: %s', (code, params, message) => {
  expect(read(code, params)).toBe(message);
});

test.each([
  [
    ['application/pdf', 'application/vnd.openxmlformats-officedocument.wordprocessingml.document'],
    'PDF or DOCX',
  ],
  [['image/*', 'video/*', 'text/plain'], 'an image, a video, or TXT'],
  [['image/svg+xml', 'audio/mpeg', 'video/mpeg'], 'SVG, MP3, or MPEG'],
  [['application/zip', 'application/x-zip-compressed'], 'ZIP'],
  [['png', '.jpg'], 'PNG or JPG'],
  [['application/x-unheard-of', 'text/*'], 'application/x-unheard-of or text/*'],
])('the file types %j read %s', (options, names) => {
  expect(read('file.mimeType', { options })).toBe(`Choose a file of an allowed type: ${names}.`);
});

test('numbers among the choices are written as the user writes them', () => {
  expect(read('value.notAllowed', { options: [1.5, 2.5] }, { locale: 'de' })).toBe(
    'Wählen Sie einen zulässigen Wert aus: 1,5 oder 2,5.',
  );
});

describe('a date limit', () => {
  test.each([
    ['date.tooEarly', { min: '2030-06-01T00:00Z' }, 'UTC', 'on or after June 1, 2030'],
    ['date.tooEarly', { min: '2030-06-01' }, 'Asia/Tokyo', 'on or after June 1, 2030'],
    ['date.tooEarly', { min: '2030-05-31T22:00Z' }, 'Europe/Berlin', 'on or after June 1, 2030'],
    [
      'date.tooEarly',
      { min: '2030-06-01T14:00Z' },
      'UTC',
      'and time no earlier than June 1, 2030 at 2:00 PM UTC',
    ],
    [
      'date.tooEarly',
      { min: '2030-06-01T00:00Z' },
      'America/New_York',
      'and time no earlier than May 31, 2030 at 8:00 PM',
    ],
    [
      'date.tooEarly',
      { min: '2030-06-01T14:00:01' },
      'Asia/Tokyo',
      'and time no earlier than June 1, 2030 at 2:01 PM',
    ],
    ['date.tooEarly', { min: '1900-01-01T00:00Z' }, 'UTC', 'on or after January 1, 1900'],
    ['date.tooLate', { max: '2030-06-01T00:00Z' }, 'UTC', 'on or before June 1, 2030'],
    [
      'date.tooLate',
      { max: '2030-06-01T00:00Z', sameDay: true },
      'UTC',
      'and time no later than June 1, 2030 at 12:00 AM UTC',
    ],
    [
      'date.tooLate',
      { max: '2030-06-01T23:59:59.999Z', sameDay: true },
      'UTC',
      'on or before June 1, 2030',
    ],
    [
      'date.tooLate',
      { max: '2030-06-01T12:00:59Z' },
      'Europe/Berlin',
      'and time no later than June 1, 2030 at 2:00 PM',
    ],
    ['date.notAfter', { min: '2030-06-01T23:59:59Z' }, 'UTC', 'after June 1, 2030'],
    [
      'date.notAfter',
      { min: '2030-06-01T12:00:30Z' },
      'Europe/Berlin',
      'and time after June 1, 2030 at 2:01 PM',
    ],
    ['date.notBefore', { max: '2030-06-01T00:00Z' }, 'UTC', 'before June 1, 2030'],
    [
      'date.notBefore',
      { max: '2030-06-01T00:00Z' },
      'Asia/Tokyo',
      'and time before June 1, 2030 at 9:00 AM',
    ],
  ])('%s %j in %s reads "%s"', (code, params, timeZone, words) => {
    expect(read(code, params, { timeZone })).toBe(`Enter a date ${words}.`);
  });

  test.each([
    ['fr', '2030-01-01', ' 1er janvier 2030'],
    ['fr', '2030-01-11', ' 11 janvier 2030'],
    ['el', '2030-01-01', ' 1η Ιανουαρίου 2030'],
  ])('in %s on %s has "%s"', (locale, min, words) => {
    expect(read('date.tooEarly', { min }, { locale })).toContain(words);
  });
});

describe('an app’s own text', () => {
  const inGerman = (localizer, code, params) => read(code, params, { localizer, locale: 'de' });
  const own = {
    'string.tooShort': 'Mindestens {min}.',
    'string.pattern': 'Falsch.',
    'file.mimeType': 'Nur {options}.',
  };

  test.each([
    ['in a layer of its own', base.extend({ de: own })],
    ['spread into our catalog', createLocalizer({ catalogs: { de: { ...shipped.de, ...own } } })],
  ])('wins over a finer wording of ours, %s', (_, localizer) => {
    expect(inGerman(localizer, 'string.tooShort', { min: 1 })).toBe('Mindestens 1.');
    expect(inGerman(localizer, 'string.tooShort', { min: 1900, inKey: true })).toBe(
      'Mindestens 1.900.',
    );
    expect(inGerman(localizer, 'string.pattern', { format: 'needsDigit' })).toBe('Falsch.');
    expect(inGerman(localizer, 'file.mimeType', { options: ['image/png'] })).toBe('Nur image/png.');
    expect(inGerman(localizer, 'string.empty')).toBe(shipped.de.required);
  });

  test('for `required`, also of one field, serves an empty text', () => {
    const localizer = base.extend({ de: { required: 'Fehlt.', 'required@b': 'B fehlt.' } });
    expect(inGerman(localizer, 'string.tooShort', { min: 1 })).toBe('Fehlt.');
    expect(read('string.empty', undefined, { localizer, locale: 'de', path: 'b' })).toBe(
      'B fehlt.',
    );
    expect(inGerman(localizer.extend({ de: own }), 'string.tooShort', { min: 1 })).toBe(
      'Mindestens 1.',
    );
  });

  test('for a finer key wins over its text for the code, but not over that for one field', () => {
    const localizer = base.extend({
      de: { ...own, 'string.needsDigit': 'Ziffer!', 'string.pattern@b': 'B!' },
    });
    const params = { format: 'needsDigit' };
    expect(inGerman(localizer, 'string.pattern', params)).toBe('Ziffer!');
    expect(read('string.pattern', params, { localizer, locale: 'de', path: 'b' })).toBe('B!');
  });

  test('in a language that we do not ship beats our finer English', () => {
    const localizer = base.extend({ br: { 'string.pattern': 'Direizh.' } });
    expect(read('string.pattern', { format: 'needsDigit' }, { localizer, locale: 'br' })).toBe(
      'Direizh.',
    );
  });
});

test('an app’s key takes the place of one that we added later, in every language', () => {
  defineIssue('file.isEmpty', 'The folder has no {kind}.');
  expect(read('file.isEmpty', { kind: 'files' }, { locale: 'de' })).toBe(
    'The folder has no files.',
  );
  expect(read('file.tooSmall', { min: 1 })).toBe('Choose a file of at least 1 byte.');
  const localizer = base.extend({ de: { 'file.isEmpty': 'Keine {kind}.' } });
  expect(read('file.isEmpty', { kind: 'Dateien' }, { localizer, locale: 'de' })).toBe(
    'Keine Dateien.',
  );
});

describe('defineOptions', () => {
  const keys = defineOptions('orders.*.delivery', {
    home_delivery: 'Home delivery',
    'a.b@c d': 'Odd',
    1: 'One',
  });
  const path = 'orders.0.delivery';

  test('registers a key for each value', () => {
    expect(Object.values(keys).map(({ code }) => code)).toEqual([
      'option.orders.*.delivery.1',
      'option.orders.*.delivery.home_delivery',
      'option.orders.*.delivery.a\\.b@c d',
    ]);
  });

  test('names the choices, and leaves one without a name as it is', () => {
    expect(
      read('value.notAllowed', { options: ['home_delivery', 'a.b@c d', '1', 'PICKUP'] }, { path }),
    ).toBe('Choose an allowed value: Home delivery, Odd, One, or PICKUP.');
  });

  test('serves the items of a list, in the language of the sentence, also in an app’s own text', () => {
    const localizer = base.extend({
      de: {
        'value.notAllowed': '{options}?',
        'option.orders.*.delivery.home_delivery': 'Lieferung',
      },
    });
    const params = { options: ['home_delivery', 1] };
    const [issue] = localize([{ code: 'value.notAllowed', path: `${path}.2`, params }], {
      localizer,
      locale: 'de',
    });
    expect(issue).toMatchObject({ message: 'Lieferung oder One?', params });
  });

  test.each([
    [[1, {}], 'defineOptions: the path must be text such as "email", not 1.'],
    [['a', ['b']], 'defineOptions: expected an object of texts by value, not a list.'],
    [['a', { b: '' }], 'defineOptions("option.a.b"): the message must be some text'],
    [['a', { b: 'Size {size}' }], 'defineOptions("option.a.b"): a label has no params'],
    [['a', { '': 'None' }], 'defineOptions("option.a."): malformed code'],
  ])('refuses %j', (args, message) => {
    expect(() => defineOptions(...args)).toThrow(message);
  });
});

describe('named', () => {
  defineLabel('guests.*.mail', 'Email of guest {position}');
  defineLabel('tags', 'Keywords');
  const named = (path, options) => read('required', undefined, { path, named: true, ...options });

  test.each([
    ['guests.1.mail', 'Email of guest 2'],
    ['tags.3', 'Keywords'],
    ['tags.3.0', 'Keywords'],
    ['user.firstName', 'First name'],
    ['first_name.0', 'First name'],
    ['FIRST_NAME', 'First name'],
    ['userID', 'User ID'],
    ['IBANNumber', 'IBAN number'],
    ['address-line2', 'Address line 2'],
    ['größeDerWohnung', 'Größe der wohnung'],
    ['住所', '住所'],
  ])('calls %s "%s"', (path, name) => {
    expect(named(path)).toBe(`${name}: Fill in this field.`);
  });

  test.each(['', '0'])('leaves the path "%s" without a name', (path) => {
    expect(named(path)).toBe('Fill in this field.');
  });

  test('joins with the punctuation of the message’s language', () => {
    const localizer = base.extend({
      fr: { 'label.tags': 'Mots-clés' },
      ar: { 'label.tags': 'الوسوم' },
    });
    expect(named('tags', { localizer, locale: 'fr' })).toBe(
      `Mots-clés\u00a0: ${shipped.fr.required}`,
    );
    expect(named('tags', { localizer, locale: 'ar' })).toBe(`الوسوم: ${shipped.ar.required}`);
  });

  test('does not name a field twice', () => {
    const localizer = base.extend({ en: { required: 'Enter {label}.' } });
    expect(named('lastName', { localizer })).toBe('Enter Last name.');
    expect(read('required', undefined, { localizer, path: 'lastName' })).toBe('Enter lastName.');
  });

  test('names an author’s text, which can be had back', () => {
    const issues = localize([{ code: 'invalid', path: 'age', message: 'Too young' }], {
      named: true,
    });
    expect(issues).toEqual([
      { code: 'invalid', path: 'age', message: 'Age: Too young', source: 'Too young' },
    ]);
    expect(localize(issues, { named: true })).toEqual(issues);
    expect(localize(issues)).toEqual([{ code: 'invalid', path: 'age', message: 'Too young' }]);
  });

  test('keeps another service’s label, if that is in the message’s language', () => {
    const theirs = {
      code: 'required',
      path: 'mail2',
      label: 'E-Mail',
      message: '…',
      usedLanguage: 'de',
    };
    const again = (locale) =>
      localize([theirs], { localizer: base, locale, named: true })[0].message;
    expect([again('de'), again('en')]).toEqual([
      'E-Mail: Füllen Sie dieses Feld aus.',
      'Mail 2: Fill in this field.',
    ]);
  });

  test('names another service’s text once', () => {
    const theirs = { code: 'their.code', path: 'age', message: 'Zu jung', usedLanguage: 'de' };
    const once = localize([theirs], { named: true });
    expect(localize(once, { named: true })[0].message).toBe('Age: Zu jung');
  });
});

describe('{position}', () => {
  const key = defineIssue('guest.missing', 'Guest {position} is missing.');

  test('is the place from 1 of the nearest item', () => {
    expect(read(key.code, undefined, { path: 'rooms.4.guests.0.name' })).toBe(
      'Guest 1 is missing.',
    );
  });

  test('gives way to the issue’s own param', () => {
    expect(read(key.code, { position: 7 }, { path: 'guests.0' })).toBe('Guest 7 is missing.');
    expect(read(key.code, { position: 7 }, { path: 'guests.0.mail', named: true })).toBe(
      'Email of guest 7: Guest 7 is missing.',
    );
  });
});

test('a field’s own message does not serve the items of its list', () => {
  const localizer = base.extend({ en: { 'required@colours': 'Choose colours.' } });
  expect(read('required', undefined, { localizer, path: 'colours.0' })).toBe('Fill in this field.');
});
