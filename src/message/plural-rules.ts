import { BoundedCache } from '../internal/bounded-cache.js';
import { requireIntl } from '../internal/intl.js';
import { PLURAL_CATEGORIES } from './ast.js';
import { orEnglish } from './number-format.js';

const UNKNOWN = -1;

/** A language's plural rules. Intl is slow, so whole numbers use what it said once. */
export class PluralRules {
  readonly #intl: Intl.PluralRules;
  /** The categories of 0 to 1,999. */
  readonly #known = new Int8Array(2000).fill(UNKNOWN);

  constructor(language: string, type: Intl.PluralRuleType) {
    const IntlRules = requireIntl('PluralRules');
    this.#intl = new IntlRules(orEnglish(language), { type, maximumFractionDigits: 20 });
  }

  /** Gives an index into `PLURAL_CATEGORIES`. */
  select(value: number): number {
    // Above 1,000, CLDR's rules look only at the last three digits, unless those are all zeros.
    const isRound = value > 1000 && value % 1000 === 0;
    if (!Number.isSafeInteger(value) || value < 0 || isRound) return this.#ask(value);
    const alike = value < 1000 ? value : 1000 + (value % 1000);
    if (this.#known[alike] === UNKNOWN) this.#known[alike] = this.#ask(alike);
    return this.#known[alike] as number;
  }

  #ask(value: number): number {
    return PLURAL_CATEGORIES.indexOf(this.#intl.select(value));
  }
}

const rules = /* @__PURE__ */ new BoundedCache<PluralRules>(500);

export function getPluralRules(language: string, type: Intl.PluralRuleType): PluralRules {
  const key = `${language} ${type}`;
  return rules.get(key) ?? rules.add(key, new PluralRules(language, type));
}
