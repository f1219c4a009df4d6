// https://unicode-org.github.io/icu/userguide/format_parse/numbers/skeletons.html
import { lookUp } from '../internal/table.js';
import type { NumberOptions } from './ast.js';

/** A stem, with what follows it after slashes, and what that means to `Intl`. */
type Stem = [pattern: RegExp, toOptions: (...groups: string[]) => object];

/** The steps that `Intl` can round to, in units of the last decimal. */
const ROUNDING_INCREMENT = /^([125]0{0,3}|250{0,2})$/;
const ROUNDING_MODES = {
  floor: 'floor',
  ceiling: 'ceil',
  down: 'trunc',
  up: 'expand',
  'half-even': 'halfEven',
  'half-down': 'halfTrunc',
  'half-up': 'halfExpand',
};

// biome-ignore format: a table, one stem a row
const STEMS: Stem[] = [
  [/^(percent|%|%x100)$/, () => ({ style: 'percent' })],
  [/^currency(?:\/(\w+))?$/, (currency) => ({ style: 'currency', currency })],
  [/^(?:unit\/|measure-unit\/\w+-)(.+)/, (unit) => ({ style: 'unit', unit })],
  [/^(group-off|,_)$/, () => ({ useGrouping: false })],
  [/^(compact-short|K)$/, () => ({ notation: 'compact', compactDisplay: 'short' })],
  [/^(compact-long|KK)$/, () => ({ notation: 'compact', compactDisplay: 'long' })],
  [/^(scientific|engineering)(\/|$)/, (notation) => ({ notation })],
  [/^E(E)?(\+[!?])?(0+)$/, (twice, _, zeros) => ({ notation: twice ? 'engineering' : 'scientific', minimumIntegerDigits: zeros.length })],
  [/^notation-simple$/, () => ({ notation: 'standard' })],
  [/^unit-width-narrow$/, () => ({ currencyDisplay: 'narrowSymbol', unitDisplay: 'narrow' })],
  [/^unit-width-short$/, () => ({ unitDisplay: 'short' })],
  [/^unit-width-full-name$/, () => ({ currencyDisplay: 'name', unitDisplay: 'long' })],
  [/^unit-width-iso-code$/, () => ({ currencyDisplay: 'code' })],
  [/^scale\/(.+)/, (scale) => ({ scale: Number(scale) })],
  [/^rounding-mode-(.+)/, (mode) => ({ roundingMode: lookUp(ROUNDING_MODES, mode) })],
  [/^(?:integer-width\/[*+])?(0+)$/, (zeros) => ({ minimumIntegerDigits: zeros.length })],
  [/^\.(0+)/, (zeros) => ({ minimumFractionDigits: zeros.length })],
  [/^(?:precision-integer$|\.(0*#*)(?:\/|$))/, (digits = '') => ({ maximumFractionDigits: digits.length })],
  [/^\..+\/w$/, () => ({ trailingZeroDisplay: 'stripIfInteger' })],
  [/(?:^|\/)(@+)/, (signs) => ({ minimumSignificantDigits: signs.length })],
  [/(?:^|\/)(@+#*)[rs]?$/, (signs) => ({ maximumSignificantDigits: signs.length })],
  [/@[+#]*([rs])$/, (letter) => ({ roundingPriority: letter === 'r' ? 'morePrecision' : 'lessPrecision' })],
  [/^precision-increment\/(.+)/, toIncrement],
  [/sign-accounting|^\(\)/, () => ({ currencySign: 'accounting' })],
  [/sign-.*always|[+)]!/, () => ({ signDisplay: 'always' })],
  [/sign-.*except-zero|[+)]\?/, () => ({ signDisplay: 'exceptZero' })],
  [/sign-never|\+_/, () => ({ signDisplay: 'never' })],
];

/** A stem that `Intl` has no option for has no effect. */
export function parseNumberSkeleton(skeleton: string): NumberOptions {
  const options: NumberOptions = {};
  for (const token of skeleton.split(/\s+/)) {
    for (const [pattern, toOptions] of STEMS) {
      const match = pattern.exec(token);
      if (match) Object.assign(options, toOptions(...match.slice(1)));
    }
  }
  // ICU writes a percentage as `percent scale/100`. Intl's percent multiplies by 100 itself.
  if (options.style === 'percent' && options.scale && options.scale > 1) options.scale /= 100;
  return options;
}

/** `0.05` is two decimals, in steps of 5. */
function toIncrement(step: string): object {
  const roundingIncrement = Number(step.replace('.', ''));
  if (!ROUNDING_INCREMENT.test(`${roundingIncrement}`)) return {};
  const decimals = step.split('.')[1]?.length ?? 0;
  return { roundingIncrement, minimumFractionDigits: decimals, maximumFractionDigits: decimals };
}
