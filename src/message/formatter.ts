import { requireIntl } from '../internal/intl.js';
import { lookUp } from '../internal/table.js';
import { createDateStyle, type DateStyle } from './date-format.js';
import { toFileSize } from './file-size.js';
import {
  createDecimalFormat,
  createNumberStyle,
  type NumberStyle,
  orEnglish,
  UNROUNDED,
} from './number-format.js';
import type { ParamFormat } from './param-types.js';
import type { Json } from './params.js';
import { getPluralRules, type PluralRules } from './plural-rules.js';

export const MAX_LIST_ITEMS = 10;
const NUMERIC = /^-?(\d+(\.\d+)?|Infinity)$/;
const SERIALIZED_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
const RIGHT_TO_LEFT_SCRIPT = /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg)$/;
// CLDR's short units for these are Latin letters or bare initials, which their users do not write.
const SPELLS_OUT_UNITS = /^(ar|bn|fa)(-|$)/;
const NEEDS_NO_ISOLATE = /^(\d*|[\p{sc=Arabic}\p{sc=Hebrew}\p{M}\s\u200c]+)$/u;

/** These languages write the first of a month as an ordinal, and `Intl` does not. */
const FIRST_OF_MONTH = { el: '1η', fr: '1er' };

/** It may be a year or a postcode, and a thousands separator would look like the list's comma. */
const LISTED_NUMBER = /* @__PURE__ */ createNumberStyle({
  maximumSignificantDigits: 21,
  useGrouping: false,
});
const DAY = /* @__PURE__ */ createDateStyle({ dateStyle: 'long' });
const MOMENT = /* @__PURE__ */ createDateStyle({ dateStyle: 'long', timeStyle: 'short' });

export function isRightToLeft(language: string): boolean {
  return RIGHT_TO_LEFT_SCRIPT.test(new Intl.Locale(language).maximize().script ?? '');
}

/** Formats the values in one language's messages. Intl's objects are costly, so each is lazy. */
export class Formatter {
  readonly #language: string;
  readonly #locale: string;
  readonly #isShipped: boolean;
  readonly #isRightToLeft: boolean;
  #decimal: ((value: number) => string) | undefined;
  readonly #plurals: { [Type in Intl.PluralRuleType]?: PluralRules } = {};
  readonly #lists: { [Type in Intl.ListFormatType]?: Intl.ListFormat } = {};
  readonly #units: Record<string, NumberStyle> = {};

  /**
   * Plurals follow `language`; numbers and dates follow `locale`, which adds the user's ways.
   * The messages that we ship (`isShipped`) improve on `Intl` in a few places. An app's do not.
   */
  constructor(language: string, locale: string, isShipped = false) {
    this.#language = language;
    this.#locale = locale;
    this.#isShipped = isShipped;
    this.#isRightToLeft = isRightToLeft(language);
  }

  /** Gives an index into `PLURAL_CATEGORIES`. */
  pluralCategory(value: number, type: Intl.PluralRuleType): number {
    this.#plurals[type] ??= getPluralRules(this.#language, type);
    return this.#plurals[type].select(value);
  }

  number(value: Json, timeZone: string, style?: NumberStyle): string {
    if (!isNumeric(value)) return this.plain(value, timeZone);
    if (style) return style(value, this.#locale);
    // A limit of four digits is often a year.
    this.#decimal ??= createDecimalFormat(this.#locale, this.#isShipped ? 'min2' : undefined);
    return this.#decimal(value);
  }

  date(value: Json, timeZone: string, style: DateStyle): string {
    const text = style(value, this.#locale, timeZone, this.#isShipped);
    const ordinal = this.#isShipped && lookUp(FIRST_OF_MONTH, this.#language);
    return (ordinal ? text?.replace(/^1(?= )/, ordinal) : text) ?? this.#asIs(value);
  }

  /** The text of a placeholder with no type. */
  plain(value: Json, timeZone: string, format?: ParamFormat): string {
    if (Array.isArray(value)) {
      return this.#list(value, timeZone, format === 'or' ? 'disjunction' : 'conjunction');
    }
    if (format === 'bytes' && isNumeric(value)) return this.#fileSize(Number(value));
    if (typeof value === 'string' && SERIALIZED_DATE.test(value)) {
      return this.date(value, timeZone, value.endsWith('T00:00:00.000Z') ? DAY : MOMENT);
    }
    return this.#asIs(value);
  }

  #list(values: Json[], timeZone: string, type: Intl.ListFormatType): string {
    const items = values.slice(0, MAX_LIST_ITEMS).map((item) => {
      if (typeof item === 'number') return LISTED_NUMBER(item, this.#locale);
      // Joined with words, a list in a list could not be told from its neighbours.
      return Array.isArray(item)
        ? this.#asIs(item)
        : this.plain(item === '' ? '""' : item, timeZone);
    });
    if (values.length > MAX_LIST_ITEMS) items.push('…');
    this.#lists[type] ??= new (requireIntl('ListFormat'))(orEnglish(this.#locale), { type });
    return this.#lists[type].format(items);
  }

  #fileSize(bytes: number): string {
    const [amount, unit] = toFileSize(bytes);
    this.#units[unit] ??= createNumberStyle({
      ...UNROUNDED,
      style: 'unit',
      unit,
      unitDisplay: unit === 'byte' || SPELLS_OUT_UNITS.test(this.#language) ? 'long' : 'short',
    });
    return this.#units[unit](amount, this.#locale);
  }

  #asIs(value: Json): string {
    const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
    // Isolates keep "image/png" or "+49" in their own order inside right-to-left text.
    // Our messages also take whole sentences of their own language, which need none.
    return this.#isRightToLeft &&
      !NEEDS_NO_ISOLATE.test(this.#isShipped && /^\p{L}/u.test(text) ? text.charAt(0) : text)
      ? `\u2068${text}\u2069`
      : text;
  }
}

/** A bigint arrives as its digits. */
function isNumeric(value: Json): value is number {
  return typeof value === 'number' || (typeof value === 'string' && NUMERIC.test(value));
}
