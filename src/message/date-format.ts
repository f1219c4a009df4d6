import { BoundedCache } from '../internal/bounded-cache.js';
import { orEnglish } from './number-format.js';
import type { Json } from './params.js';
import { getTimeZone, UTC } from './time-zone.js';

/**
 * Formats a date in one style. Gives `undefined` for a value that is no date.
 * With `namesUtc`, a time in UTC says so: that zone is the default, and seldom the user's.
 */
export type DateStyle = (
  value: Json,
  locale: string,
  timeZone: string,
  namesUtc?: boolean,
) => string | undefined;

const ISO_DATE = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?$/;

const formats = /* @__PURE__ */ new BoundedCache<Intl.DateTimeFormat>(1000);

export function createDateStyle(options: Intl.DateTimeFormatOptions): DateStyle {
  const id = JSON.stringify(options);

  function getFormat(locale: string, timeZone: string): Intl.DateTimeFormat {
    const key = locale + id + timeZone;
    return (
      formats.get(key) ??
      formats.add(key, new Intl.DateTimeFormat(orEnglish(locale), { ...options, timeZone }))
    );
  }

  return (value, locale, timeZone, namesUtc) => {
    const [time, isWallClock] = readDate(value);
    if (Number.isNaN(time)) return undefined;
    const zone = isWallClock ? UTC : getTimeZone(timeZone);
    if (options.timeZoneName) return getFormat(locale, zone.name).format(time);
    // Shifting the time lets one format serve every zone. There are too many pairs to keep.
    const text = getFormat(locale, 'UTC').format(time + zone.offsetAt(time));
    return namesUtc && options.hour && zone.name === 'UTC' && !isWallClock ? `${text} UTC` : text;
  };
}

/** A day or a time with no offset is a wall-clock reading, the same in every zone. */
export function readDate(value: Json): [time: number, isWallClock: boolean] {
  if (typeof value === 'number') return [new Date(value).getTime(), false];
  const [text, time, offset] = (typeof value === 'string' && ISO_DATE.exec(value)) || [];
  const day = text?.slice(0, 10);
  // V8 reads 31 February as a day in March.
  if (!day || new Date(day).getUTCDate() !== Number(day.slice(8))) return [Number.NaN, false];
  const zone = offset?.length === 3 ? `${offset}:00` : (offset ?? 'Z');
  return [Date.parse(`${day}T${time?.slice(1) ?? '00:00'}${zone}`), !offset];
}
