import { NUMBER, type NumberOptions, type StyledElement, TIME } from './ast.js';
import { parseDateSkeleton } from './date-skeleton.js';
import { UNROUNDED } from './number-format.js';
import { parseNumberSkeleton } from './number-skeleton.js';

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

/**
 * What an element's style means to `Intl`. `undefined` is the default of a number or a date.
 * Throws for a skeleton that `Intl` refuses.
 */
export function toIntlOptions({ type, style }: StyledElement): StyledElement['intlOptions'] {
  if (!style) return type === TIME ? TIME_STYLES.medium : undefined;
  if (!style.startsWith('::')) {
    if (type === NUMBER) return keepDecimals({ ...NUMBER_STYLES[style] });
    return (type === TIME ? TIME_STYLES : DATE_STYLES)[style];
  }
  const skeleton = style.slice(2).trim();
  if (!skeleton) throw new RangeError('a skeleton is empty');
  if (type !== NUMBER) {
    const options = parseDateSkeleton(skeleton);
    new Intl.DateTimeFormat('en', options);
    return options;
  }
  const parsed = parseNumberSkeleton(skeleton);
  const options = skeleton.includes('precision-currency-') ? parsed : keepDecimals(parsed);
  new Intl.NumberFormat('en', options);
  return options;
}

/** A rounded limit would be untrue, so Intl's default precision holds only if the style rounds. */
function keepDecimals(options: NumberOptions): NumberOptions {
  const rounds = Object.keys(options).some((name) => /^(maximum|notation|roundingMode)/.test(name));
  if (rounds) return options;
  const hasDecimals = options.style === 'currency' || options.minimumFractionDigits;
  return { ...options, ...(hasDecimals ? { maximumFractionDigits: 20 } : UNROUNDED) };
}
