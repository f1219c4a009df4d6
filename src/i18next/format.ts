import { toFormatLocale } from '../locale/tag.js';
import type { RenderContext } from '../message/compile.js';
import { UNROUNDED } from '../message/number-format.js';
import { getTimeZone } from '../message/time-zone.js';
import type { Format, Variables } from './instance.js';
import type { Placeholder } from './interpolate.js';
import { findWanted } from './languages.js';
import type { Origin } from './nested.js';

const ISO_DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+)?(Z|[+-]\d\d:\d\d)?$/;
const BUILT_IN_FORMAT = /^(number|currency|datetime|relativetime|list)$/;

/**
 * The params that complete a built-in format, as `currency` does in `{{amount, currency}}`. Others
 * stay out: one named `year` or `style` would break it, and i18next caches a formatter for each
 * set of options, for ever.
 */
const FORMAT_PARAM =
  /^((currency|unit)(Display)?|range|(date|time)Style|timeZone|m\w+imum\w+Digits)$/;

/**
 * Formats a value with the instance's formatters, which include those that the app added. It gives
 * the value back if there is no such formatter, or if that one throws.
 */
export function formatWithInstance(
  { name, value, format, options }: Placeholder,
  params: Variables,
  { instance, language }: Origin,
  context: RenderContext,
): unknown {
  // Params hold a Date as text. One with no offset is a wall-clock reading, the same in every zone.
  const [date, time, offset] = (typeof value === 'string' && ISO_DATE.exec(value)) || [];
  const input = date ? new Date(time && !offset ? `${date}Z` : date) : value;
  let promise: Promise<unknown> | undefined;

  /** Adds our options below those that the text states, and catches a promise within a chain. */
  function wrap(apply: Format, formatName = ''): Format {
    return (given, locale, stated) => {
      if (promise) return given;
      const data = Object.entries({ ...params, ...options }).filter(([key]) =>
        BUILT_IN_FORMAT.test(formatName) ? FORMAT_PARAM.test(key) : !(key in chosen),
      );
      const result = apply(given, locale, {
        // The zone may come from a request, and i18next keeps a formatter for each spelling of it.
        timeZone: getTimeZone(context.timeZone).name,
        // i18next rounds to three decimals, which would make a limit of 0.0001 read as 0.
        ...(format === 'number' && /\.\d{4}|e-/.test(`${value}`) && UNROUNDED),
        ...Object.fromEntries(data),
        ...stated,
        ...(date && !offset && { timeZone: 'UTC' }),
      });
      if (result instanceof Promise) promise = result.catch(() => {});
      return result;
    };
  }

  // The app or a `$t()` call may choose the language of a format, and a param may not.
  const defaults = instance.options.interpolation?.defaultVariables;
  const { lng, locale, formatParams } = { ...defaults, ...options };
  const chosen = { lng, locale, formatParams, interpolationkey: name };
  const ownLocale = toFormatLocale(language.tag, findWanted(language, context.accepted));
  const { formatter, interpolator } = instance.services;
  let formatted: unknown;
  if (formatter?.formats) {
    const formats = Object.entries(formatter.formats).map(([key, each]) => [key, wrap(each, key)]);
    const copy = Object.assign(Object.create(formatter), { formats: Object.fromEntries(formats) });
    formatted = copy.format(input, format, ownLocale, chosen);
  } else {
    // The app has replaced i18next's formatter with one function.
    const apply: Format = (given, tag, all) => interpolator?.format(given, format, tag, all);
    formatted = wrap(apply)(input, ownLocale, chosen);
  }
  return promise ?? (formatted === input ? value : (formatted ?? value));
}
