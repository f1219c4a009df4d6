import { createLocalizer, issueRegistry, localize } from 'valingo';
import shipped from 'valingo/locales';
import { expect, test } from 'vitest';

/** Programs import these by name, so none may go. A new language need not be added. */
const RELEASED =
  'ar az bg bn ca cs da de el en es fa fi fr he hi hr hu id it ja ko lt nb nl pl pt pt-PT ro ru sk sl sv th tr uk uz vi zh-Hans zh-Hant'.split(
    ' ',
  );
const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 1.5];

const diagnostics = [];
const localizer = createLocalizer({
  catalogs: shipped,
  strict: true,
  onDiagnostic: (each) => diagnostics.push(each),
});

function readIssues({ code, params }) {
  const value = (count) =>
    code.startsWith('date.') ? '2030-01-15' : 'options' in params ? ['a', count] : count;
  return COUNTS.map((count) => ({
    code,
    path: '',
    params: Object.fromEntries(Object.keys(params).map((name) => [name, value(count)])),
  }));
}

test('every released language still ships', () => {
  expect(RELEASED.filter((tag) => !(tag in shipped))).toEqual([]);
});

test('the English catalog is the source text', () => {
  expect(shipped.en).toEqual(
    Object.fromEntries([...issueRegistry].map(({ code, message }) => [code, message])),
  );
});

test.each(Object.keys(shipped))(
  '%s renders every key in its own words, with no diagnostic',
  (locale) => {
    const results = localize([...issueRegistry].flatMap(readIssues), { localizer, locale });
    // `es-419` holds only what differs from `es`.
    const languages = locale === 'es-419' ? [locale, 'es'] : [locale];
    expect(diagnostics).toEqual([]);
    expect(
      results.filter(
        ({ usedLanguage, message }) =>
          !languages.includes(usedLanguage) ||
          /[{}]|#(?!3366ff)|NaN|undefined|\p{L}\([\p{Ll}\p{Lo}/]{1,5}\)/u.test(message),
      ),
    ).toEqual([]);
    // `field.named` has no words of its own.
    const worded = Object.keys(shipped.en).filter((code) => code !== 'field.named');
    const copied = worded.filter((code) => shipped[locale][code] === shipped.en[code]);
    expect(copied.length).toBe(locale === 'en' ? worded.length : 0);
  },
);

test.each([
  ['fr', '5\u202fMo'],
  ['uk', '5 МБ'],
  ['fa', '۵ مگابایت'],
  ['ar-MA', '5 ميغابايت'],
])('a file size in %s reads %s', (locale, size) => {
  const [{ message }] = localize([{ code: 'file.tooLarge', path: '', params: { max: 5e6 } }], {
    localizer,
    locale,
  });
  expect(message).toContain(size);
});
