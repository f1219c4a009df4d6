// https://unicode.org/reports/tr35/tr35-dates.html#Date_Field_Symbol_Table
import { lookUp } from '../internal/table.js';

/** Each option of `Intl`, with the letters that ask for it. */
const FIELDS = {
  era: /G+/,
  year: /y+/,
  month: /[ML]+/,
  day: /d+/,
  weekday: /E+|[ec]{4,}/,
  hour: /[hHkKjJC]+/,
  minute: /m+/,
  second: /s+/,
  timeZoneName: /z+/,
};

/** `j` is the user's own clock. `J` asks for no "am" or "pm", and only 24 hours are clear without. */
const CLOCKS = { K: 'h11', h: 'h12', H: 'h23', J: 'h23', k: 'h24' };

const UNSUPPORTED = /[YuUrQqwWDFbBZOvVXxec]/;

export function parseDateSkeleton(skeleton: string): Intl.DateTimeFormatOptions {
  const letters = skeleton.replace(/'[^']*'/g, '');
  const [unsupported] = UNSUPPORTED.exec(letters.replace(/[ec]{4,}/g, '')) ?? [];
  if (unsupported) throw new RangeError(`"${unsupported}" is not supported in a date skeleton`);
  const options: Record<string, unknown> = letters.includes('a') ? { hour12: true } : {};
  for (const [name, pattern] of Object.entries(FIELDS)) {
    const [run] = pattern.exec(letters) ?? [];
    if (!run) continue;
    const { length } = run;
    const isWord = /[GEecz]|[ML]{3}/.test(run);
    const width = length === 4 ? 'long' : length === 5 ? 'narrow' : 'short';
    options[name] = isWord ? width : length === 2 ? '2-digit' : 'numeric';
    if (name === 'hour') options.hourCycle = lookUp(CLOCKS, run[0]);
  }
  return options;
}
