import { BoundedCache } from '../internal/bounded-cache.js';
import type { NumberOptions } from './ast.js';

/** Formats a number in one style. A bigint arrives as its digits, which Intl formats exactly. */
export type NumberStyle = (value: number, locale: string) => string;

/** Lifts Intl's default of three decimals. */
export const UNROUNDED: NumberOptions = {
  maximumSignificantDigits: 21,
  roundingPriority: 'morePrecision',
};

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

/** The default style in one locale. Intl is slow, so whole numbers use what it said once. */
export class DecimalFormat {
  readonly #intl: Intl.NumberFormat;
  readonly #digits: string[];
  readonly #hasAsciiDigits: boolean;
  /** By the number of digits: the length of each group, and the text between the groups. */
  readonly #layouts: (number | string)[][] = [];

  /** With `min2`, a number of four digits has no separator. */
  constructor(locale: string, useGrouping?: 'min2') {
    this.#intl = new Intl.NumberFormat(orEnglish(locale), { ...UNROUNDED, useGrouping });
    this.#digits = Array.from({ length: 10 }, (_, digit) => this.#intl.format(digit));
    this.#hasAsciiDigits = this.#digits[0] === '0';
  }

  format(value: number): string {
    if (!Number.isSafeInteger(value) || value < 0) return this.#intl.format(value);
    const ascii = `${value}`;
    if (value < 1000) return this.#toOwnDigits(ascii);
    let text = '';
    let start = 0;
    for (const part of this.#layouts[ascii.length] ?? this.#readLayout(ascii.length)) {
      if (typeof part === 'string') text += part;
      else {
        text += this.#toOwnDigits(ascii.slice(start, start + part));
        start += part;
      }
    }
    return text;
  }

  #toOwnDigits(ascii: string): string {
    if (this.#hasAsciiDigits) return ascii;
    let text = '';
    for (const digit of ascii) text += this.#digits[Number(digit)];
    return text;
  }

  #readLayout(length: number): (number | string)[] {
    const layout: (number | string)[] = [];
    for (const character of this.#intl.format(10 ** (length - 1))) {
      const last = layout.at(-1);
      if (!this.#digits.includes(character)) layout.push(character);
      else if (typeof last === 'number') layout[layout.length - 1] = last + 1;
      else layout.push(1);
    }
    this.#layouts[length] = layout;
    return layout;
  }
}
