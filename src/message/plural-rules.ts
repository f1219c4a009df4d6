import { BoundedCache } from '../internal/bounded-cache.js';
import { requireIntl } from '../internal/intl.js';
import { PLURAL_CATEGORIES } from './ast.js';
import { orEnglish } from './number-format.js';

/** A language's plural rules. */
export interface PluralRules {
  /** Gives an index into `PLURAL_CATEGORIES`. */
  select(value: number): number;
}

const UNKNOWN = -1;

/** Intl is slow, so whole numbers use what it said once. */
function createPluralRules(language: string, type: Intl.PluralRuleType): PluralRules {
  const IntlRules = requireIntl('PluralRules');
  const intl = new IntlRules(orEnglish(language), { type, maximumFractionDigits: 20 });
  const ask = (value: number): number => PLURAL_CATEGORIES.indexOf(intl.select(value));
  /** The categories of 0 to 1,999. */
  const known = new Int8Array(2000).fill(UNKNOWN);
  return {
    select(value) {
      // Above 1,000, CLDR's rules look only at the last three digits, unless those are all zeros.
      const isRound = value > 1000 && value % 1000 === 0;
      if (!Number.isSafeInteger(value) || value < 0 || isRound) return ask(value);
      const alike = value < 1000 ? value : 1000 + (value % 1000);
      if (known[alike] === UNKNOWN) known[alike] = ask(alike);
      return known[alike] as number;
    },
  };
}

const rules = /* @__PURE__ */ new BoundedCache<PluralRules>(500);

export function getPluralRules(language: string, type: Intl.PluralRuleType): PluralRules {
  const key = `${language} ${type}`;
  return rules.get(key) ?? rules.add(key, createPluralRules(language, type));
}
