import { BoundedCache } from '../internal/bounded-cache.js';
import type { NumberOptions } from './ast.js';

/** Formats a number in one style. A bigint arrives as its digits, which Intl formats exactly. */
export type NumberStyle = (value: number, locale: string) => string;

/** Lifts Intl's default of three decimals. */
export const UNROUNDED: NumberOptions = {
  maximumSignificantDigits: 21,
  roundingPriority: 'morePrecision',
};

const ZERO = 0x30;

const formats = /* @__PURE__ */ new BoundedCache<Intl.NumberFormat>(1000);

/** Without the second choice, a language that Intl lacks would get the host's. */
export const orEnglish = (locale: string): string[] => [locale, 'en'];

export function createNumberStyle({ scale, ...options }: NumberOptions): NumberStyle {
  const id = JSON.stringify(options);
  return (value, locale) => {
    const key = locale + id;
    const format =
      formats.get(key) ?? formats.add(key, new Intl.NumberFormat(orEnglish(locale), options));
    // Multiplying leaves noise in the last digits of a float.
    return format.format(scale ? Number((value * scale).toPrecision(15)) : value);
  };
}

/**
 * The default style in one locale. Intl is slow, so whole numbers use what it said once.
 * With `min2`, a number of four digits has no separator.
 */
export function createDecimalFormat(
  locale: string,
  useGrouping?: 'min2',
): (value: number) => string {
  const { format } = new Intl.NumberFormat(orEnglish(locale), { ...UNROUNDED, useGrouping });
  const digits = Array.from({ length: 10 }, (_, digit) => format(digit));
  const hasAsciiDigits = digits[0] === '0';
  /** By the number of digits: the characters of such a number, with a gap for each digit. */
  const layouts: string[][] = [];

  return (value) => {
    if (!Number.isSafeInteger(value) || value < 0) return format(value);
    const ascii = `${value}`;
    if (hasAsciiDigits && value < 1000) return ascii;
    layouts[ascii.length] ??= Array.from(format(10 ** (ascii.length - 1)), (sign) =>
      digits.includes(sign) ? '' : sign,
    );
    let text = '';
    let index = 0;
    for (const separator of layouts[ascii.length] as string[]) {
      text += separator || digits[ascii.charCodeAt(index++) - ZERO];
    }
    return text;
  };
}
