import { IntlMessageFormat } from 'intl-messageformat';
import { DATE, type IcuSkeleton, NUMBER, type NumberOptions, type StyledElement } from './ast.js';
import { UNROUNDED } from './number-format.js';

/** The steps that `Intl` can round to, in units of the last decimal. */
const ROUNDING_INCREMENT = /^([125]0{0,3}|250{0,2})$/;

export function listStyleNames(type: StyledElement['type']): string[] {
  return type === NUMBER ? ['integer', 'percent'] : ['short', 'medium', 'long', 'full'];
}

/** What an element's style means to `Intl`. `undefined` is the default of a number or a date. */
export function toIntlOptions({ type, style }: StyledElement): StyledElement['intlOptions'] {
  const { number, date, time } = IntlMessageFormat.formats;
  if (type === NUMBER) {
    if (!style) return undefined;
    return toNumberOptions(
      typeof style === 'string' ? { parsedOptions: number[style] ?? {} } : style,
    );
  }
  if (style && typeof style === 'object') return toDateOptions(style);
  return type === DATE ? date[style ?? ''] : time[style ?? 'medium'];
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
