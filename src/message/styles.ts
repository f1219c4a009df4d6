import { type IcuSkeleton, NUMBER, type NumberOptions, type StyledElement, TIME } from './ast.js';
import { UNROUNDED } from './number-format.js';

/** The steps that `Intl` can round to, in units of the last decimal. */
const ROUNDING_INCREMENT = /^([125]0{0,3}|250{0,2})$/;

// The named styles, as intl-messageformat has them.
const NUMBER_STYLES: Record<string, NumberOptions> = {
  integer: { maximumFractionDigits: 0 },
  percent: { style: 'percent' },
};
const DATE_STYLES: Record<string, Intl.DateTimeFormatOptions> = {
  short: { month: 'numeric', day: 'numeric', year: '2-digit' },
  medium: { month: 'short', day: 'numeric', year: 'numeric' },
  long: { month: 'long', day: 'numeric', year: 'numeric' },
  full: { weekday: 'long', month: 'long', day: 'numeric', year: 'numeric' },
};
const TIME_STYLES: Record<string, Intl.DateTimeFormatOptions> = {
  short: { hour: 'numeric', minute: 'numeric' },
  medium: { hour: 'numeric', minute: 'numeric', second: 'numeric' },
  long: { hour: 'numeric', minute: 'numeric', second: 'numeric', timeZoneName: 'short' },
  full: { hour: 'numeric', minute: 'numeric', second: 'numeric', timeZoneName: 'short' },
};

export function listStyleNames(type: StyledElement['type']): string[] {
  return Object.keys(type === NUMBER ? NUMBER_STYLES : DATE_STYLES);
}

/** What an element's style means to `Intl`. `undefined` is the default of a number or a date. */
export function toIntlOptions({ type, style }: StyledElement): StyledElement['intlOptions'] {
  if (!style) return type === TIME ? TIME_STYLES.medium : undefined;
  if (typeof style === 'object') return (type === NUMBER ? toNumberOptions : toDateOptions)(style);
  if (type === NUMBER) return toNumberOptions({ parsedOptions: { ...NUMBER_STYLES[style] } });
  return (type === TIME ? TIME_STYLES : DATE_STYLES)[style];
}

function toNumberOptions({ parsedOptions, tokens = [] }: IcuSkeleton): NumberOptions {
  const options: NumberOptions = { ...parsedOptions };
  // ICU writes a percentage as `percent scale/100`. Intl's percent multiplies by 100 itself.
  if (options.style === 'percent' && options.scale && options.scale > 1) options.scale /= 100;

  // The parser skips the stems of these precisions.
  for (const { stem, options: settings } of tokens) {
    if (stem.startsWith('precision-currency-')) return options;
    if (stem === 'precision-increment') Object.assign(options, toIncrement(settings[0] ?? ''));
  }

  // A rounded limit would be untrue, so Intl's default precision holds only if the style rounds.
  const rounds = Object.keys(options).some((name) => /^(maximum|notation|roundingMode)/.test(name));
  if (rounds) return options;
  const hasDecimals = options.style === 'currency' || options.minimumFractionDigits;
  return { ...options, ...(hasDecimals ? { maximumFractionDigits: 20 } : UNROUNDED) };
}

/** `0.05` is two decimals, in steps of 5. */
function toIncrement(step: string): object {
  const roundingIncrement = Number(step.replace('.', ''));
  if (!ROUNDING_INCREMENT.test(`${roundingIncrement}`)) return {};
  const decimals = step.split('.')[1]?.length ?? 0;
  return { roundingIncrement, minimumFractionDigits: decimals, maximumFractionDigits: decimals };
}

/** `j` is the hour on the reader's own clock. The parser skips it when it is given no locale. */
function toDateOptions({ parsedOptions, pattern = '' }: IcuSkeleton): Intl.DateTimeFormatOptions {
  const [hour] = /[jC]+|J+/.exec(pattern) ?? [];
  if (!hour) return parsedOptions;
  return {
    ...parsedOptions,
    hour: hour.length % 2 === 0 ? '2-digit' : 'numeric',
    // `J` asks for no "am" or "pm", and only a 24-hour clock is clear without them.
    ...(hour[0] === 'J' && { hourCycle: 'h23' }),
  };
}
