import { toFileSize } from './file-size.js';
import type { ParamFormat } from './param-types.js';
import type { Json } from './params.js';

/** Formats the values in one language's messages, for one region and time zone. */
export interface Formatters {
  getNumberFormat(locale: unknown, options?: Intl.NumberFormatOptions): Format;
  getDateTimeFormat(locale: unknown, options?: Intl.DateTimeFormatOptions): Format;
  getPluralRules(locale: unknown, options: Intl.PluralRulesOptions): Intl.PluralRules;
  /** The text of a plain placeholder. */
  show(value: Json, format?: ParamFormat): string;
}

interface Format {
  format(value: Json): string;
}

const MAX_LIST_ITEMS = 10;
const NUMERIC = /^-?(\d+(\.\d+)?|Infinity)$/;
const ISO_DATE = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?$/;
const SERIALIZED_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
const RIGHT_TO_LEFT_SCRIPT = /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg)$/;
// CLDR's short units for these are Latin letters or bare initials, which their readers do not write.
const SPELLS_OUT_UNITS = /^(ar|bn|fa)(-|$)/;
const NEEDS_NO_ISOLATE = /^(\d*|[\p{sc=Arabic}\p{sc=Hebrew}\p{M}\s\u200c]+)$/u;

const PLAIN: Intl.NumberFormatOptions = {};
const DAY: Intl.DateTimeFormatOptions = { dateStyle: 'long' };
const MOMENT: Intl.DateTimeFormatOptions = { dateStyle: 'long', timeStyle: 'short' };
const DEFAULT_DATE: Intl.DateTimeFormatOptions = {};

export function isRightToLeft(language: string): boolean {
  return RIGHT_TO_LEFT_SCRIPT.test(new Intl.Locale(language).maximize().script ?? '');
}

/** Plurals follow `language`; numbers and dates follow `locale`, which adds the reader's region. */
export function createFormatters(language: string, locale: string, timeZone: string): Formatters {
  // Without the second choice, a language that Intl lacks would get the host's.
  const locales = [locale, 'en'];
  const rightToLeft = isRightToLeft(language);
  const sizeUnits = SPELLS_OUT_UNITS.test(language) ? 'long' : 'short';

  const numberFormat = memoize(new WeakMap(), (options: Intl.NumberFormatOptions): Format => {
    let exact: Intl.NumberFormat | undefined;
    let whole: Intl.NumberFormat | undefined;
    return {
      format(value) {
        if (!isNumeric(value)) return show(value);
        // Intl is quicker with its defaults, which leave a whole number as it is.
        if (options === PLAIN && Number.isInteger(value)) {
          whole ??= new Intl.NumberFormat(locales);
          return whole.format(value);
        }
        exact ??= new Intl.NumberFormat(locales, unrounded(options));
        // A skeleton's scale is multiplied in before we see the value, which leaves float noise.
        return exact.format('scale' in options ? +Number(value).toPrecision(15) : value);
      },
    };
  });

  const dateFormat = memoize(new WeakMap(), (options: Intl.DateTimeFormatOptions): Format => {
    const inZone = memoize(new Map(), (zone: string) => dateTimeFormat(locales, options, zone));
    return {
      format(value) {
        const [date, isWallClock] = toDate(value);
        if (Number.isNaN(date.getTime())) return showAsIs(value);
        return inZone(isWallClock ? 'UTC' : timeZone).format(date);
      },
    };
  });

  const pluralRules = memoize(
    new Map(),
    (type: Intl.PluralRuleType | undefined) =>
      new Intl.PluralRules([language, 'en'], { type, maximumFractionDigits: 20 }),
  );

  const listFormat = memoize(
    new Map(),
    (type: Intl.ListFormatType) => new Intl.ListFormat(locales, { type }),
  );

  const unitFormat = memoize(new Map(), (unit: string) =>
    numberFormat({ style: 'unit', unit, unitDisplay: unit === 'byte' ? 'long' : sizeUnits }),
  );

  function show(value: Json, format?: ParamFormat): string {
    if (Array.isArray(value)) {
      const items = value.slice(0, MAX_LIST_ITEMS).map((item) => (item === '' ? '""' : show(item)));
      if (value.length > MAX_LIST_ITEMS) items.push('…');
      return listFormat(format === 'or' ? 'disjunction' : 'conjunction').format(items);
    }
    if (format === 'bytes' && isNumeric(value)) {
      const [amount, unit] = toFileSize(Number(value));
      return unitFormat(unit).format(amount);
    }
    if (typeof value === 'string' && SERIALIZED_DATE.test(value)) {
      return dateFormat(value.endsWith('T00:00:00.000Z') ? DAY : MOMENT).format(value);
    }
    return showAsIs(value);
  }

  function showAsIs(value: Json): string {
    const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
    // Isolates keep "image/png" or "+49" in their own order inside right-to-left text.
    return rightToLeft && !NEEDS_NO_ISOLATE.test(text) ? `\u2068${text}\u2069` : text;
  }

  return {
    getNumberFormat: (_, options = PLAIN) => numberFormat(options),
    getDateTimeFormat: (_, options = DEFAULT_DATE) => dateFormat(options),
    getPluralRules: (_, { type }) => pluralRules(type),
    show,
  };
}

/** A bigint arrives as its digits, which Intl formats exactly. */
function isNumeric(value: Json): value is number {
  return typeof value === 'number' || (typeof value === 'string' && NUMERIC.test(value));
}

/** Lifts Intl's default of three decimals, unless the message asks for a precision itself. */
function unrounded(options: Intl.NumberFormatOptions): Intl.NumberFormatOptions {
  const hasPrecision = Object.keys(options).some((name) => /^maximum|^notation$/.test(name));
  if (hasPrecision) return options;
  if (options.style === 'currency' || options.minimumFractionDigits) {
    return { ...options, maximumFractionDigits: 20 };
  }
  return { ...options, maximumSignificantDigits: 21, roundingPriority: 'morePrecision' };
}

/** A day or a time with no offset is a wall-clock reading, the same in every zone. */
function toDate(value: Json): [date: Date, isWallClock: boolean] {
  if (typeof value === 'number') return [new Date(value), false];
  const [text, time, offset] = (typeof value === 'string' && ISO_DATE.exec(value)) || [];
  if (!text) return [new Date(Number.NaN), false];
  const zone = offset?.length === 3 ? `${offset}:00` : (offset ?? 'Z');
  return [new Date(`${text.slice(0, 10)}T${time?.slice(1) ?? '00:00'}${zone}`), !offset];
}

function dateTimeFormat(
  locales: string[],
  options: Intl.DateTimeFormatOptions,
  timeZone: string,
): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat(locales, { ...options, timeZone });
  } catch {
    // The zone may come from a request, so an unknown one must not throw.
    return new Intl.DateTimeFormat(locales, { ...options, timeZone: 'UTC' });
  }
}

/** Intl objects are costly to build, and most messages need few of them. */
function memoize<Key, Value>(
  store: { get(key: NoInfer<Key>): unknown; set(key: NoInfer<Key>, value: unknown): unknown },
  create: (key: Key) => Value,
): (key: Key) => Value {
  return (key) => {
    let value = store.get(key) as Value | undefined;
    if (value === undefined) {
      value = create(key);
      store.set(key, value);
    }
    return value;
  };
}
