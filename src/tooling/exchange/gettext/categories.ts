import { PLURAL_CATEGORIES } from '../../../message/ast.js';
import { getPluralRules } from '../../../message/plural-rules.js';
import { getEverydayForms } from '../../check/lint/plural-forms.js';

export const getCategory = (n: number, locale: string): string =>
  PLURAL_CATEGORIES[getPluralRules(locale, 'cardinal').select(n)] as string;

/** The categories that gettext has a form for: those of everyday whole numbers. */
export function listWholeCategories(locale: string): string[] {
  return [...getEverydayForms(locale)].flatMap(([name, numbers]) =>
    numbers.length > 0 ? name : [],
  );
}
