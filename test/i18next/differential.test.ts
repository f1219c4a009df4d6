import fc from 'fast-check';
import i18next26 from 'i18next';
import i18next21 from 'i18next-21';
import i18next22 from 'i18next-22';
import i18next23 from 'i18next-23';
import { defineIssue, localize } from 'valingo';
import { i18nextLocalizer } from 'valingo/i18next';
import { describe, expect, test } from 'vitest';
import { unlessFuzzing } from '../fuzz.js';

// The source has no plural and no format, so nothing of it shows in a translation.
defineIssue('sample', 'Source {count} {amount} {currency} {when} {names} {user} {kind}');

const PIECES = [
  'text',
  "l'a # <b>",
  '{{count}}',
  '{{- kind}}',
  '{{ kind }}',
  '{{user.name}}',
  '{{app}}',
  '{{amount, number}}',
  '{{amount, number(minimumFractionDigits: 3)}}',
  '{{amount, currency}}',
  '{{count, relativetime(month)}}',
  '{{when, datetime}}',
  '{{when, datetime(dateStyle: short)}}',
  '{{when, datetime(dateStyle: long; timeStyle: short)}}',
  '{{when, datetime(timeZone: Europe/Berlin)}}',
  '{{names, list}}',
  '{{names, list(type: disjunction)}}',
  '{{kind, loud}}',
  '{{amount, number, loud}}',
  '$t(zip)',
  '$t(brand)',
  '$t(other:shop)',
  '$t(greeting)',
  '$t(zip, loud)',
  '$t(kinds.{{kind}})',
  '$t(days)',
  '$t(days, {"count": {{count}} })',
  '$t(friend, {"context": "{{kind}}"})',
  '{{amount, currency, loud}}',
];
// i18next 21 lets the options of one `$t()` leak into the next, so these come last.
const LAST_PIECES = [
  '$t(days, {"count": 5})',
  '$t(visit, {"context": "cat"})',
  '$t(price, {"lng": "de"})',
  '$t(price, {"currency": "CHF"})',
  '$t(price, {"formatParams": {"amount": {"currency": "PLN"} } })',
  '$t(mall, {"ns": "other"})',
];
const SUFFIXES = ['_zero', '_one', '_two', '_few', '_many', '_other'];
const LANGUAGES = ['en', 'en-GB', 'en-x-acme', 'de', 'de-CH', 'pl'];
const USERS = [...LANGUAGES, 'de-AT', 'pl-PL'];

const text = fc
  .tuple(
    fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 }),
    fc.subarray(LAST_PIECES, { maxLength: 1 }),
  )
  .map((parts) => parts.flat());
const entry = fc.record({
  namespace: fc.constantFrom('translation', 'common'),
  suffixes: fc.subarray(SUFFIXES),
  pieces: text,
});
const params = fc.record({
  count: fc.nat(25),
  amount: fc.nat(9_999_999).map((cents) => cents / 100),
  currency: fc.constantFrom('EUR', 'JPY'),
  when: fc.constantFrom(new Date('2030-03-04T23:30:00Z'), new Date('2031-12-31T12:00:00Z')),
  names: fc.subarray(['Ann', 'Bo', 'Cy'], { minLength: 1 }),
  user: fc.constant({ name: 'R&D' }),
  kind: fc.constantFrom('cat', 'dog'),
});

function createBundles(language, given) {
  const forms = (name) =>
    Object.fromEntries(SUFFIXES.map((end) => [name + end, `{{count}} ${name}${end}`]));
  const isGeneral = !language.includes('-');
  const bundles = {
    translation: {
      zip: `zip of ${language}`,
      ...(isGeneral && {
        greeting: 'Hi {{user.name}}, $t(zip)',
        kinds: { cat: 'Cat', dog: 'Dog' },
        visit: 'a $t(friend)',
        price: '{{amount, currency}} $t(zip)',
        friend: 'friend',
        friend_cat: 'cat friend',
        ...forms('days'),
      }),
    },
    common: isGeneral ? { brand: `brand of ${language}` } : {},
    other: isGeneral ? { shop: 'Shop', mall: 'big $t(shop)' } : {},
  };
  if (given) {
    // Here `t` puts the namespace before the region, and the docs promise the reverse.
    const namespace = isGeneral ? given.namespace : 'translation';
    const texts = ['', ...given.suffixes].map((end) => [
      `sample${end}`,
      `${language}${end}: ${given.pieces.join(' ')}`,
    ]);
    bundles[namespace].validation = Object.fromEntries(texts);
  }
  return bundles;
}

describe.each([
  [21, i18next21],
  [22, i18next22],
  [23, i18next23],
  [26, i18next26],
])('i18next %i', (_, i18next) => {
  function compare(entries, fallbackLng, locale, values) {
    const instance = i18next.createInstance();
    instance.init({
      resources: Object.fromEntries(
        LANGUAGES.map((language) => [language, createBundles(language, entries[language])]),
      ),
      fallbackLng,
      fallbackNS: 'common',
      interpolation: { escapeValue: false, defaultVariables: { app: 'App' } },
    });
    instance.services.formatter.add('loud', (value) => `${value}`.toUpperCase());
    const onDiagnostic = (diagnostic) => expect.unreachable(diagnostic.message);
    const localizer = i18nextLocalizer(instance, { onDiagnostic });
    const timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
    const issues = [{ code: 'sample', path: '', params: values }];
    const [{ message }] = localize(issues, { localizer, locale, timeZone });
    return [message, (lng) => instance.t('validation.sample', { ...values, lng })];
  }

  test('a translation reads as `t` gives it', () => {
    const regional = fc.option(entry, { freq: 2 });
    const entries = fc.record(
      Object.fromEntries(LANGUAGES.map((code) => [code, code.includes('-') ? regional : entry])),
    );
    fc.assert(
      fc.property(entries, fc.constantFrom(...USERS), params, (given, locale, values) => {
        const [message, t] = compare(given, false, locale, values);
        expect(message).toBe(t(locale));
      }),
      unlessFuzzing({ seed: 14, numRuns: 100 }),
    );
  });

  test('a fallback reads as `t` gives it to the users of that language', () => {
    const fallbacks = fc.constantFrom('pl', ['fr', 'pl'], { de: ['pl'], ja: ['pl'] }, () => 'pl');
    const users = fc.constantFrom('ja', 'de-CH');
    fc.assert(
      fc.property(entry, fallbacks, users, params, (pl, fallbackLng, locale, values) => {
        const [message, t] = compare({ pl }, fallbackLng, locale, values);
        expect(message).toBe(t('pl'));
      }),
      unlessFuzzing({ seed: 14, numRuns: 25 }),
    );
  });
});
