import type { Rule } from './rule.js';

/** One class of characters, such as `[A-Z]` or `\d`, and what stands before and after it. */
const ONE_CLASS = /^([^[\\]*)(\[(?:\\[^ux]|[ -[^-~])+\]|\\[dW]|\\p\{\w+\})([^[\\]*)$/;
/** With `X` for the class: it only has to be somewhere, as in `X`, `.*X.*` or `^(?=.*X).+$`. */
const ANYWHERE = /^((\^?\(\?=|\^)?\.\*\??)?\(?X\+?(\)\.\+\$?|\)?(\.\*\$?)?)$/;

/**
 * Returns the rule for a failed pattern. For a simple pattern, the `format` param describes it. The
 * pattern itself is not included.
 */
export function patternRule(pattern: unknown): Rule {
  const { source = pattern, flags = 'u' } = Object(pattern) as Partial<RegExp>;
  const params = typeof source === 'string' && describePattern(source, flags);
  return params ? { code: 'string.pattern', params } : { code: 'string.pattern' };
}

function describePattern(source: string, flags: string): Rule['params'] | false {
  const [, before, set = '', after] = ONE_CLASS.exec(source) ?? [];
  const shape = `${before}X${after}`;
  const isOnly = /^\^X[+*]\$$/.test(shape);
  if (!isOnly && !ANYWHERE.test(shape)) return false;

  const matches = listMatches(set, flags);
  const [isPlain, digits, upper, lower, others] =
    /^(\d{10})?([A-Z]{26})?([a-z]{26})?(я?Я?)$/.exec(matches) ?? [];
  const letters = [upper && 'A–Z', lower && 'a–z'].filter(Boolean).join(', ');
  const andDigits = digits ? 'AndDigits' : '';
  if (isOnly) {
    if (others) return !!upper && !!lower && { format: `onlyLetters${andDigits}` };
    return letters
      ? { format: `onlyLatin${andDigits}`, letters }
      : !!digits && { format: 'digits' };
  }
  if (digits) return !letters && { format: 'needsDigit' };
  if (isPlain)
    return (
      !!letters && { format: `needs${upper ? (lower ? 'Letter' : 'Uppercase') : 'Lowercase'}` }
    );
  const [symbol] = /[!-~]/.exec(matches) ?? [];
  return !!symbol && !/[a-z\d]/i.test(matches) && { format: 'needsSymbol', symbol };
}

/** Tries a class on printable ASCII, and on two letters from beyond it. */
function listMatches(set: string, flags: string): string {
  const ascii = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)).join('');
  try {
    return `${ascii}яЯ`.match(new RegExp(set, `${flags.replace(/[gy]/g, '')}g`))?.join('') ?? '';
  } catch {
    return ''; // A pattern given as text may have been meant without the `u` flag.
  }
}
