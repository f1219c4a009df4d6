import { BoundedCache } from '../internal/bounded-cache.js';

export interface TimeZone {
  /** The canonical IANA name. */
  name: string;
  /** How many milliseconds the zone's clocks are ahead of UTC at a moment. */
  offsetAt(time: number): number;
}

export const UTC: TimeZone = { name: 'UTC', offsetAt: () => 0 };

const SECONDS_A_WEEK = 604_800;
const CLOCK: Intl.DateTimeFormatOptions = {
  weekday: 'short',
  hour: 'numeric',
  minute: 'numeric',
  second: 'numeric',
  hourCycle: 'h23',
};

// IANA has about 600 names.
const zones = /* @__PURE__ */ new BoundedCache<TimeZone>(1000);

/** The name may come from a request, so one that is unknown gives UTC. */
export function getTimeZone(name: string): TimeZone {
  return name === 'UTC' ? UTC : (zones.get(name) ?? zones.add(name, createTimeZone(name)));
}

function createTimeZone(timeZone: string): TimeZone {
  let clock: Intl.DateTimeFormat;
  try {
    clock = new Intl.DateTimeFormat('en-US', { ...CLOCK, timeZone });
  } catch {
    return UTC;
  }
  return {
    name: clock.resolvedOptions().timeZone,
    offsetAt(time) {
      // The time of the week needs no calendar, so it also holds for years BC.
      const ahead =
        toSecondOfWeek(clock.format(time)) - toSecondOfWeek(new Date(time).toUTCString());
      return 1000 * (ahead - SECONDS_A_WEEK * Math.round(ahead / SECONDS_A_WEEK));
    },
  };
}

/** Reads text such as "Tue 23:30:00". */
function toSecondOfWeek(text: string): number {
  const day = 'SunMonTueWedThuFriSat'.indexOf(text.slice(0, 3)) / 3;
  const [, hour, minute, second] = /(\d+):(\d+):(\d+)/.exec(text) as RegExpExecArray;
  return ((day * 24 + Number(hour)) * 60 + Number(minute)) * 60 + Number(second);
}
