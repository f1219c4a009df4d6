// Between gettext's numbered forms and the fields of an ICU plural.

import { EVERYDAY_NUMBERS } from '../../check/lint/plural-forms.js';
import { type MessageFields, toMessageFields } from '../../project/message-fields.js';
import type { TranslationUnit } from '../../project/translation-unit.js';
import type { ImportedForm } from '../formats/format.js';
import { getCategory, listWholeCategories } from './categories.js';
import { parsePluralForms } from './parse-plural-forms.js';

/** A header may differ from CLDR for a few numbers, as for 0 in French. Those become `=0`. */
const MAX_EXCEPTIONS = 12;

export const toGettextForms = (texts: readonly string[]): ImportedForm[] =>
  texts.map((text, index) => ({ id: `${index}`, text }));

/** A message as `msgid`, `msgid_plural` and `msgstr[]`, if these can hold all of it. */
export function toGettextPlural(
  unit: TranslationUnit,
  locale: string,
): { singular: string; plural: string; texts: string[] } | undefined {
  const source = toMessageFields({ ...unit, message: '' }, unit.key.language);
  const layout = toMessageFields(unit, locale);
  if (!source || !layout || ![source, layout].every(isPlainPlural)) return undefined;
  const find = ({ fields }: MessageFields, category: string) =>
    fields.find(({ forms }) => forms[0]?.name === category);
  return {
    singular: find(source, getCategory(1, unit.key.language))?.source ?? '',
    plural: find(source, 'other')?.source ?? '',
    texts: listWholeCategories(locale).map((category) => find(layout, category)?.text ?? ''),
  };
}

function isPlainPlural({ selectors: [selector, second] }: MessageFields): boolean {
  if (selector?.type !== 'plural' || selector.offset !== 0 || second) return false;
  return selector.forms.every(({ name }) => name[0] !== '=');
}

/** Names each of gettext's forms by the numbers that `header` gives it. Or says why it cannot. */
export function nameGettextForms(
  forms: readonly ImportedForm[],
  header: string,
  { selectors, fields, placeholders }: MessageFields,
  locale: string,
): ImportedForm[] | string {
  const [selector, second] = selectors;
  // A source such as "Seats: {n}" needs no plural, and its translation may.
  const param = selector?.param ?? (placeholders.length === 1 ? placeholders[0]?.param : undefined);
  if (!param || second || (selector && (selector.type !== 'plural' || selector.offset !== 0))) {
    return 'It has gettext plural forms, but its source is not one plain plural. Write it as ICU.';
  }
  const categories = listWholeCategories(locale);
  const byCldr = (n: number): number => categories.indexOf(getCategory(n, locale));
  const formula = parsePluralForms(header) ?? (forms.length === categories.length && byCldr);
  if (!formula) return 'The file has no valid Plural-Forms header that defines its plural forms.';

  const textFor = (n: number): string => forms[formula(n)]?.text ?? '';
  const lacking = EVERYDAY_NUMBERS.filter((n) => textFor(n).trim() === '');
  if (lacking.length > 0) {
    return `Only part of it is translated. The form for ${lacking.slice(0, 3).join(', ')} is missing.`;
  }
  // The largest number of a category is the least likely to be an exception.
  const byCategory = new Map(EVERYDAY_NUMBERS.map((n) => [getCategory(n, locale), textFor(n)]));
  const exceptions = EVERYDAY_NUMBERS.filter(
    (n) => textFor(n) !== byCategory.get(getCategory(n, locale)),
  );
  // Some tools add a form that no whole number has, for fractions or millions.
  const [spare, secondSpare] = forms.filter(
    ({ text }, index) => text.trim() !== '' && !EVERYDAY_NUMBERS.some((n) => formula(n) === index),
  );
  const rare = [1.5, 1_000_000]
    .map((n) => getCategory(n, locale))
    .find((name) => !byCategory.has(name));
  if (exceptions.length > MAX_EXCEPTIONS || secondSpare || (spare && !rare)) {
    return `The file’s Plural-Forms header does not match the plural rules of ${locale}.`;
  }

  const texts = new Map(byCategory);
  if (spare && rare) texts.set(rare, spare.text);
  for (const n of exceptions) texts.set(`=${n}`, textFor(n));
  const findText = (name: string | undefined): string =>
    fields.find((field) => field.forms[0]?.name === name)?.text ?? '';
  // gettext has no form for fractions or `=0`. Those keep their text, unless it was only a copy.
  for (const name of new Set(['other', ...(selector?.forms.map((form) => form.name) ?? [])])) {
    const exact = name[0] === '=' ? Number(name.slice(1)) : undefined;
    const like = exact === undefined ? categories.at(-1) : getCategory(exact, locale);
    const isCopy = ['', findText(like)].includes(findText(name));
    const standIn = exact === undefined ? (byCategory.get(like ?? '') ?? '') : textFor(exact);
    if (!texts.has(name)) texts.set(name, isCopy ? standIn : findText(name));
  }
  return Array.from(texts, ([name, text]) => ({ id: `${param}:${name}`, text }));
}
