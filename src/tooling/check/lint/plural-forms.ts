import { PLURAL_CATEGORIES } from '../../../message/ast.js';
import { getPluralRules } from '../../../message/plural-rules.js';

export const EVERYDAY_NUMBERS = Array.from({ length: 201 }, (_, index) => index);
const known = new Map<string, Map<string, number[]>>();

/**
 * The plural forms that a language needs for everyday whole numbers, in CLDR's order, each with
 * its numbers. `other` is always there; in Polish it has none, being for fractions.
 */
export function getEverydayForms(
  locale: string,
  type: Intl.PluralRuleType = 'cardinal',
): Map<string, number[]> {
  let forms = known.get(`${locale} ${type}`);
  if (!forms) {
    const rules = getPluralRules(locale, type);
    const all = PLURAL_CATEGORIES.map((form, index): [string, number[]] => [
      form,
      EVERYDAY_NUMBERS.filter((number) => rules.select(number) === index),
    ]);
    forms = new Map(all.filter(([form, numbers]) => numbers.length > 0 || form === 'other'));
    known.set(`${locale} ${type}`, forms);
  }
  return forms;
}

/** A plural block with the language's forms, each with `#` and room for the noun. */
export function formatPluralTemplate(locale: string, param: string, noun = '…'): string {
  const forms = [...getEverydayForms(locale).keys()].map((form) => `${form} {# ${noun}}`);
  return `{${param}, plural, ${forms.join(' ')}}`;
}
