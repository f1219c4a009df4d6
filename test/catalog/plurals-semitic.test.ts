import { createLocalizer, localize } from 'valingo';
import shipped from 'valingo/locales';
import { expect, test } from 'vitest';

const localizer = createLocalizer({ catalogs: shipped, strict: true });

const sentences = (locale: string, count: number) =>
  localize(
    [
      // A minimum of 1 reads as "required". As text, it gets its plural form.
      { code: 'string.tooShort', path: 'name', params: { min: count === 1 ? '1' : count } },
      { code: 'array.tooLong', path: 'guests', params: { max: count } },
    ],
    { localizer, locale },
  ).map(({ message }) => message);

// Arabic: 1 follows its noun; the dual stands without a numeral, here in the genitive; 3 to 10
// take the plural, 11 to 99 the accusative singular, and 0 and 100 the genitive singular.
// ar-MA has Latin digits in every ICU version, which plain ar does not.
// Hebrew: 1 follows its noun, and 2 precedes it in the construct form. CLDR puts 0.5 in `one`,
// where it must not read as "one character".
// biome-ignore format: a table, one count a row
test.each([
  ['ar-MA', 0, 'يُرجى إدخال 0 حرف على الأقل.', 'يُرجى إدراج ما لا يزيد على 0 عنصر.'],
  ['ar-MA', 1, 'يُرجى إدخال حرف واحد على الأقل.', 'يُرجى إدراج ما لا يزيد على عنصر واحد.'],
  ['ar-MA', 2, 'يُرجى إدخال حرفين على الأقل.', 'يُرجى إدراج ما لا يزيد على عنصرين.'],
  ['ar-MA', 3, 'يُرجى إدخال 3 أحرف على الأقل.', 'يُرجى إدراج ما لا يزيد على 3 عناصر.'],
  ['ar-MA', 11, 'يُرجى إدخال 11 حرفًا على الأقل.', 'يُرجى إدراج ما لا يزيد على 11 عنصرًا.'],
  ['ar-MA', 100, 'يُرجى إدخال 100 حرف على الأقل.', 'يُرجى إدراج ما لا يزيد على 100 عنصر.'],
  ['ar-EG', 11, 'يُرجى إدخال ١١ حرفًا على الأقل.', 'يُرجى إدراج ما لا يزيد على ١١ عنصرًا.'],
  ['he', 1, 'יש להזין תו אחד לפחות.', 'יש לכלול פריט אחד לכל היותר.'],
  ['he', 2, 'יש להזין שני תווים לפחות.', 'יש לכלול שני פריטים לכל היותר.'],
  ['he', 3, 'יש להזין 3 תווים לפחות.', 'יש לכלול 3 פריטים לכל היותר.'],
  ['he', 20, 'יש להזין 20 תווים לפחות.', 'יש לכלול 20 פריטים לכל היותר.'],
  ['he', 0.5, 'יש להזין 0.5 תווים לפחות.', 'יש לכלול 0.5 פריטים לכל היותר.'],
])('%s has the right plural form for %d', (locale, count, tooShort, tooLong) => {
  expect(sentences(locale, count)).toEqual([tooShort, tooLong]);
});
