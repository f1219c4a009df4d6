import type { RenderContext } from '../message/compile.js';
import { UNROUNDED } from '../message/number-format.js';
import { getTimeZone } from '../message/time-zone.js';
import type { Variables } from './instance.js';
import type { Placeholder } from './interpolate.js';
import type { Origin } from './origin.js';

const ISO_DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+)?(Z|[+-]\d\d:\d\d)?$/;
const BUILT_IN_FORMAT = /^(number|currency|datetime|relativetime|list)\s*(\([^)]*\))?$/i;

/**
 * The params that complete a built-in format, as `currency` does in `{{amount, currency}}`. Others
 * stay out: one named `year` or `style` would break it, and i18next caches a formatter for each
 * set of options, for ever.
 */
const FORMAT_PARAM =
  /^((currency|unit)(Display)?|range|(date|time)Style|timeZone|m\w+imum\w+Digits)$/;

/** With these, a param would choose the language of a format. */
const LANGUAGE_OPTION = /^(lng|locale|formatParams)$/;

/** Formats a value with the instance's formatters, which include those that the app added. */
export function formatWithInstance(
  { name, value, format }: Placeholder,
  variables: Variables,
  origin: Origin,
  context: RenderContext,
): unknown {
  const options: Variables = {};
  // The zone may come from a request, and i18next keeps a formatter for each spelling of it.
  if (!statesOption(format, 'timeZone')) options.timeZone = getTimeZone(context.timeZone).name;
  // i18next rounds to three decimals, which would make a limit of 0.0001 read as 0.
  if (format === 'number' && /\.\d{4}|e-/.test(`${value}`)) Object.assign(options, UNROUNDED);
  const isBuiltIn = BUILT_IN_FORMAT.test(format ?? '');
  for (const [option, given] of Object.entries(variables)) {
    const isOption = isBuiltIn ? FORMAT_PARAM.test(option) : !LANGUAGE_OPTION.test(option);
    if (isOption && !statesOption(format, option)) options[option] = given;
  }

  // Params hold a Date as text. One with no offset is a wall-clock reading, the same in every zone.
  const [date, time, offset] = (typeof value === 'string' && ISO_DATE.exec(value)) || [];
  if (date && !offset) options.timeZone = 'UTC';
  const input = date ? new Date(time && !offset ? `${date}Z` : date) : value;
  const formatted = origin.instance.services.interpolator?.format(
    input,
    format,
    origin.getLocale(context),
    { ...options, interpolationkey: name },
  );
  // A promise is no text, which the caller reports. Its rejection must not end the process.
  if (formatted instanceof Promise) formatted.catch(() => {});
  // i18next hands the value back when it has no such formatter, or when that one throws.
  return formatted === input ? value : (formatted ?? value);
}

/** Whether the text itself sets an option, as `currency(EUR)` and `number(unit: day)` do. */
function statesOption(format: string | undefined, option: string): boolean {
  if (!format?.includes('(')) return false;
  const spelledOut = format
    .replace(/currency\s*\((?=[^:]*\))/i, '(currency:')
    .replace(/relativetime\s*\((?=[^:]*\))/i, '(range:');
  return spelledOut
    .split(/[(;]/)
    .some((part) => part.split(':')[0]?.trim() === option && part.includes(':'));
}
