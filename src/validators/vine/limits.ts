import { lookUp } from '../adapter/index.js';
import type { Meta } from './vine-error.js';

const DAYS_FROM_NOW: Record<string, number> = { today: 0, tomorrow: 1 };
const LOCAL_TIME = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d)?))?$/;
const CLOCK_UNITS = /^(hour|minute|second|millisecond)s?$/;

/**
 * A date rule's limit: an ISO day, or a `Date` where the rule compares the time too. There is none
 * for a format of the app's own, or for a comparison by month or year, which no day describes.
 */
export function readDateLimit({ expectedValue, compare = 'day' }: Meta): string | Date | undefined {
  const days = lookUp(DAYS_FROM_NOW, expectedValue);
  if (days !== undefined) return compare === 'day' ? findLocalDay(days) : undefined;
  const [, day, time = '00:00'] =
    (typeof expectedValue === 'string' && LOCAL_TIME.exec(expectedValue)) || [];
  if (!day || compare === 'day') return day;
  const comparesTime = typeof compare === 'string' && CLOCK_UNITS.test(compare);
  return comparesTime ? new Date(`${day}T${time}`) : undefined;
}

/** VineJS counts days in the zone of the process. */
function findLocalDay(daysFromNow: number): string {
  const now = new Date();
  const day = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + daysFromNow);
  return new Date(day).toISOString().slice(0, 10);
}

const BYTE_UNITS = ['b', 'kb', 'mb', 'gb', 'tb', 'pb'];

/** AdonisJS takes a number of bytes, or a text such as `2mb`, in steps of 1,024. */
export function readByteLimit(size: unknown): number | undefined {
  if (typeof size !== 'string') return typeof size === 'number' ? size : undefined;
  const [, amount, unit = 'b'] = /^(\d+(?:\.\d+)?) *([kmgtp]?b)?$/.exec(size.toLowerCase()) ?? [];
  return amount ? Math.floor(Number(amount) * 1024 ** BYTE_UNITS.indexOf(unit)) : undefined;
}
