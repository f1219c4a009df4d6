// gettext's `Plural-Forms` header: a C expression that gives the index of the form for `n`.
import { PLURAL_CATEGORIES } from '../../message/ast.js';
import { getPluralRules } from '../../message/plural-rules.js';

type Formula = (n: number) => number;

/** The binary operators, from the weakest. */
const OPERATORS: Record<string, (a: number, b: number) => number | boolean>[] = [
  { '||': (a, b) => !!(a || b) },
  { '&&': (a, b) => !!(a && b) },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];
const MAX_TOKENS = 600;

/** Reads a header's formula without running it as code. `undefined` if it has none that is valid. */
export function parsePluralForms(header: string): Formula | undefined {
  const text = /\bplural\s*=([^;]*)/.exec(header)?.[1] ?? '';
  const tokens: string[] = text.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  if (tokens.length > MAX_TOKENS) return undefined;
  let isValid = true;
  const expect = (token: string): void => {
    if (tokens.shift() !== token) isValid = false;
  };

  function readCondition(): Formula {
    const test = readBinary(0);
    if (tokens[0] !== '?') return test;
    expect('?');
    const then = readCondition();
    expect(':');
    const otherwise = readCondition();
    return (n) => (test(n) ? then(n) : otherwise(n));
  }

  function readBinary(level: number): Formula {
    const operators = OPERATORS[level];
    if (!operators) return readOperand();
    let formula = readBinary(level + 1);
    for (let apply = operators[tokens[0] ?? '']; apply; apply = operators[tokens[0] ?? '']) {
      tokens.shift();
      const [left, operator, right] = [formula, apply, readBinary(level + 1)];
      formula = (n) => Number(operator(left(n), right(n)));
    }
    return formula;
  }

  function readOperand(): Formula {
    const token = tokens.shift() ?? '';
    if (token === 'n') return (n) => n;
    if (token === '!') {
      const operand = readOperand();
      return (n) => Number(!operand(n));
    }
    if (token === '(') {
      const inner = readCondition();
      expect(')');
      return inner;
    }
    if (!/^\d/.test(token)) isValid = false;
    return () => Number(token);
  }

  const formula = readCondition();
  return isValid && tokens.length === 0 ? formula : undefined;
}

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export const getCategory = (n: number, locale: string): string =>
  PLURAL_CATEGORIES[getPluralRules(locale, 'cardinal').select(n)] as string;

/** The categories that gettext has a form for: those of everyday whole numbers. */
export function listWholeCategories(locale: string): string[] {
  const used = new Set(range(200).map((n) => getCategory(n, locale)));
  return PLURAL_CATEGORIES.filter((category) => used.has(category));
}

/** Writes a language's header from its CLDR rules, which repeat with each hundred above the first. */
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
