import { getCategory, listWholeCategories } from './categories.js';

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Writes a language's `Plural-Forms` header from its CLDR rules, which repeat with each hundred above the first. */
export function formatPluralForms(locale: string): string {
  const categories = listWholeCategories(locale);
  const indexOf = (n: number): number => categories.indexOf(getCategory(n, locale));
  const branches = categories.slice(0, -1).map((_, index) => {
    const endings = range(100).filter((n) => indexOf(100 + n) === index);
    const extra = range(100).filter((n) => indexOf(n) === index && !endings.includes(n));
    const exceptions = endings.filter((n) => indexOf(n) > index);
    const regular = without(testEndings(endings), testAmong('n', exceptions));
    return `${either(testAmong('n', extra), regular)} ? ${index} : `;
  });
  return `nplurals=${categories.length}; plural=(${branches.join('')}${categories.length - 1});`;
}

/** By the last two digits, or by the last one with exceptions, whichever is shorter. */
function testEndings(endings: number[]): string {
  const digits = range(10).filter((digit) => endings.filter((n) => n % 10 === digit).length > 5);
  const regular = range(100).filter((n) => digits.includes(n % 10));
  const testRest = (all: number[], known: number[]): string =>
    testAmong(
      'n%100',
      all.filter((n) => !known.includes(n)),
    );
  const byDigit = either(
    without(testAmong('n%10', digits), testRest(regular, endings)),
    testRest(endings, regular),
  );
  const direct = testAmong('n%100', endings);
  return byDigit.length < direct.length ? byDigit : direct;
}

function testAmong(operand: string, values: number[]): string {
  const starts = values.filter((value) => !values.includes(value - 1));
  const ends = values.filter((value) => !values.includes(value + 1));
  const tests = starts.map((start, index) =>
    start === ends[index]
      ? `${operand}==${start}`
      : `${operand}>=${start} && ${operand}<=${ends[index]}`,
  );
  return either(...tests);
}

const either = (...tests: string[]): string => tests.filter(Boolean).join(' || ');

function without(test: string, exception: string): string {
  if (!exception) return test;
  return `${test.includes('||') ? `(${test})` : test} && !(${exception})`;
}
