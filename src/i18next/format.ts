import type { Json } from '../message/params.js';
import { getTimeZone } from '../message/time-zone.js';
import type { Origin } from './syntax.js';

const ISO_DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+)?(Z|[+-]\d\d:\d\d)?$/;

/** Formats a param with the instance's formatters, which include those that the app added. */
export function formatWithInstance(
  value: Json,
  format: string,
  { instance, tag }: Origin,
  timeZone: string,
): string {
  const [date, time, offset] = (typeof value === 'string' && ISO_DATE.exec(value)) || [];
  // Params hold a Date as text. One with no offset is a wall-clock reading, the same in every zone.
  const given = date ? new Date(time && !offset ? `${date}Z` : date) : value;
  // The zone may come from a request, and i18next keeps a formatter for each spelling of it.
  const options = { timeZone: date && !offset ? 'UTC' : getTimeZone(timeZone).name };
  const formatted = instance.options.interpolation?.format?.(given, format, tag.name, options);
  // i18next hands the value back when it has no such formatter, or when that one throws.
  if (typeof formatted === 'object') throw new TypeError(`the format "${format}" gave no text.`);
  return String(formatted ?? value);
}
