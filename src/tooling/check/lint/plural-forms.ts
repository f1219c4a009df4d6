import { PLURAL_CATEGORIES } from '../../../message/ast.js';

const EVERYDAY_NUMBERS = Array.from({ length: 201 }, (_, index) => index);
const known = new Map<string, Map<string, number[]>>();

/**
 * The plural forms that a language needs for everyday whole numbers, in CLDR's order, each with
 * its numbers. `other` is always there; in Polish it has none, being for fractions.
 */
export function everydayForms(
  locale: string,
  type: Intl.PluralRuleType = 'cardinal',
): Map<string, number[]> {
  let forms = known.get(`${locale} ${type}`);
  if (!forms) {
    const rules = new Intl.PluralRules([locale, 'en'], { type });
    const all = PLURAL_CATEGORIES.map((form): [string, number[]] => [
      form,
      EVERYDAY_NUMBERS.filter((number) => rules.select(number) === form),
    ]);
    forms = new Map(all.filter(([form, numbers]) => numbers.length > 0 || form === 'other'));
    known.set(`${locale} ${type}`, forms);
  }
  return forms;
}

/** A plural block with the language's forms, each with `#` and room for the noun. */
export function pluralBlock(locale: string, param: string, noun = '…'): string {
  const forms = [...everydayForms(locale).keys()].map((form) => `${form} {# ${noun}}`);
  return `{${param}, plural, ${forms.join(' ')}}`;
}
