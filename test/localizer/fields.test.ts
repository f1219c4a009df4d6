import { createLocalizer, defineIssue, defineLabel, localize } from 'valingo';
import { expect, test, vi } from 'vitest';

defineLabel('name', 'Name');
defineLabel('buyer.name', 'Buyer');
defineLabel('seller.name', 'Seller');
defineLabel('guests.*.name', 'Guest');
defineLabel('guests.0.name', 'Host');
defineLabel('product.name', 'Product');
defineLabel('a\\.b', 'Dotted');
defineLabel('start', 'Start');
defineLabel('end', 'End');
defineIssue('required@email', 'We need your email');
defineIssue('file.tooLarge@photo', '{label} is over {max}');
const after = defineIssue('after', '{label} must follow {other}', { formats: { other: 'label' } });

const localizer = createLocalizer({
  catalogs: {
    en: { required: 'Needed' },
    de: {
      required: 'Pflicht',
      'required@phone': 'Telefon fehlt',
      'label.start': 'Beginn',
      'label.end': 'Ende',
      'label.phone': 'Telefon',
    },
    fr: { after: '{label} doit suivre {other}', 'label.start': 'Début', 'label.end': 'Fin' },
  },
});
const one = (issue, options = {}) => localize([issue], { localizer, ...options })[0];
const required = (path, options) => one({ code: 'required', path }, options);

test.each([
  ['buyer.name', 'Buyer'],
  ['seller.name', 'Seller'],
  ['guests.0.name', 'Host'],
  ['guests.1.name', 'Guest'],
  ['pet.name', 'Name'],
  ['x.a\\.b', 'Dotted'],
  ['a.b', undefined],
  ['', undefined],
])('the label of %j is %s', (path, label) => {
  expect(required(path).label).toBe(label);
});

test('a form’s label comes first', () => {
  expect(required('name', { form: 'product' }).label).toBe('Product');
  expect(required('name', { form: 'other' }).label).toBe('Name');
  expect(required('name', { form: 'other.step.one' }).label).toBe('Name');
});

test('a field’s wording beats the general one of its language, and keeps the code', () => {
  expect(required('user.email')).toMatchObject({ code: 'required', message: 'We need your email' });
  expect(required('phone', { locale: 'de' })).toMatchObject({
    message: 'Telefon fehlt',
    label: 'Telefon',
  });
  expect(required('phone').message).toBe('Needed');
});

test('a field’s wording never beats the reader’s language', () => {
  expect(required('email', { locale: 'de' }).message).toBe('Pflicht');
});

test('a field’s wording has the formats of its key', () => {
  expect(one({ code: 'file.tooLarge', path: 'photo', params: { max: 5e6 } }).message).toBe(
    'photo is over 5 MB',
  );
});

test('a rule over two fields names both, in the sentence’s language', () => {
  const issue = after.create({ other: 'start' }, 'end');
  expect(one(issue).message).toBe('End must follow Start');
  expect(one(issue, { locale: 'de, fr' })).toMatchObject({
    message: 'Fin doit suivre Début',
    label: 'Ende',
  });
});

test('a field with no label goes by its key, and the root by a general name', () => {
  expect(one(after.create({ other: 'tags.0' })).message).toBe('This field must follow tags');
});

test('a field’s message in another source language comes before the English one', () => {
  defineIssue('required@iban', 'IBAN fehlt', { language: 'de' });
  const say = (locale) => required('iban', { locale, localizer: createLocalizer() }).message;
  expect(['ja', 'de', 'en'].map(say)).toEqual(['IBAN fehlt', 'IBAN fehlt', 'Fill in this field.']);
  expect(required('iban', { locale: 'en' }).message).toBe('Needed');
  const labelled = localizer.extend({ en: { 'label.iban': 'IBAN' } });
  expect(required('iban', { locale: 'ja', localizer: labelled }).label).toBe('IBAN');
});

test('a label cannot name itself, and the root has none', () => {
  const onDiagnostic = vi.fn();
  const catalogs = { de: { 'label.name': '{label}!', 'label.': 'Wurzel', 'required@': 'Wurzel' } };
  const options = { locale: 'de', localizer: createLocalizer({ catalogs, onDiagnostic }) };
  expect(required('name', options).label).toBe('Name');
  expect(onDiagnostic.mock.calls).toMatchObject([[{ rule: 'unknown-param', code: 'label.name' }]]);
  expect(JSON.stringify(required('', options))).not.toContain('Wurzel');
});
