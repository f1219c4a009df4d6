import { PLURAL_CATEGORIES } from '../../message/ast.js';
import { append } from '../project/maps.js';
import {
  findUnfinished,
  fromMessageFields,
  type MessageFields,
  toMessageFields,
} from '../project/message-fields.js';
import { hasStrayBrace } from '../project/message-fields-text.js';
import type { TranslationUnit } from '../project/translation-unit.js';
import { fingerprint, fingerprintForms } from './export-record.js';
import { findDamage } from './find-damage.js';
import type { ImportedForm, ImportedTranslation } from './formats/format.js';
import { nameGettextForms } from './gettext/plurals.js';
import { normalizeText } from './normalize.js';
import { findLayout, isSourceSentence, keepCurrentMessage } from './sentences.js';

/** Gives a translation that came as one sentence for each form its ICU message, or a fault. */
export function joinForms(
  incoming: ImportedTranslation,
  forms: readonly ImportedForm[],
  unit: TranslationUnit,
  locale: string,
): ImportedTranslation {
  const { record, pluralForms } = incoming;
  const layout = findLayout(unit, locale);
  const joined = { ...incoming, source: findSource(incoming, unit, layout) };
  if (forms.every(({ text }) => text.trim() === '')) return { ...joined, message: '' };
  if (record?.forms === fingerprintForms(forms) && unit.message)
    return keepCurrentMessage(joined, unit);
  if (!layout)
    return { ...joined, fault: 'It is too complex for separate forms. Write it as ICU.' };

  const named =
    pluralForms === undefined ? forms : nameGettextForms(forms, pluralForms, layout, locale);
  const result = typeof named === 'string' ? { fault: named } : join(named, layout, unit, locale);
  return { ...joined, ...result };
}

/** The file shows sentences. They stand for the key's whole source, if they are its sentences. */
function findSource(
  { source, record }: ImportedTranslation,
  { key }: TranslationUnit,
  layout: MessageFields | undefined,
): string | undefined {
  if (source === undefined || (record && record.source !== fingerprint(key.message)))
    return undefined;
  return layout && isSourceSentence(withCountNamed(source, layout), layout) ? key.message : source;
}

function join(
  forms: readonly ImportedForm[],
  current: MessageFields,
  unit: TranslationUnit,
  locale: string,
): { message: string } | { fault: string } {
  const findField = ({ fields }: MessageFields, { id }: ImportedForm) =>
    fields.find((field) => field.id === id || field.label === id);
  const filled = forms.filter(({ text }) => text.trim() !== '');
  const layout = filled.every((form) => findField(current, form))
    ? current
    : (widen(current, filled, unit, locale) ?? current);

  const texts = new Map<string, string>();
  for (const form of forms) {
    const field = findField(layout, form);
    if (!field && !filled.includes(form)) continue;
    if (!field) return { fault: `It has no form "${form.id}". Export it again.` };
    const isSame = normalizeText(form.text) === normalizeText(field.text);
    const text = isSame ? field.text : withCountNamed(form.text, layout);
    if ((texts.get(field.id) ?? text) !== text) {
      return { fault: `The form for ${field.label} is translated twice, in two ways.` };
    }
    const fault =
      findDamage(form.text, field.source, field.text) ??
      (hasStrayBrace(text, layout) &&
      ![field.source, field.text].some((each) => hasStrayBrace(each, layout))
        ? `"${text}" has a brace that is not part of a placeholder. Write a plain sentence, like the source: ${field.source}`
        : undefined);
    if (fault) return { fault };
    texts.set(field.id, text);
  }

  // A form that the file does not have keeps its text.
  const all = layout.fields.map(
    ({ id }) => texts.get(id) ?? findField(current, { id, text: '' })?.text ?? '',
  );
  const unfinished = findUnfinished(layout, all).map(({ label }) => `"${label}"`);
  return unfinished.length > 0
    ? { fault: `Only part of it is translated. Missing forms: ${unfinished.join(', ')}.` }
    : { message: fromMessageFields(layout, all) };
}

/** A layout with the file's forms too, such as an `=0` that neither source nor catalog has. */
function widen(
  { selectors, fields }: MessageFields,
  forms: readonly ImportedForm[],
  unit: TranslationUnit,
  locale: string,
): MessageFields | undefined {
  const names = new Map<string, string[]>();
  for (const pair of [...fields, ...forms].flatMap(({ id }) => id.split(' '))) {
    const [param, name] = pair.split(':');
    if (param && name) append(names, param, name);
  }
  const choices = Array.from(names, ([param, all]) => {
    const isPlural = all.every((name) => name[0] === '=' || PLURAL_CATEGORIES.includes(name));
    const { type = isPlural ? 'plural' : 'select', offset = 0 } =
      selectors.find((each) => each.param === param) ?? {};
    const options = [...new Set([...all, 'other'])].map((name) => `${name} {}`).join(' ');
    return `{${param}, ${type}, ${offset ? `offset:${offset} ` : ''}${options}}`;
  });
  // The current text comes along for the styles of its placeholders.
  return toMessageFields({ ...unit, message: choices.join('') + unit.message }, locale);
}

/** Translators who know ICU or gettext write the number as `#` or `%d`. */
function withCountNamed(text: string, { selectors, placeholders, fields }: MessageFields): string {
  const { param, offset } = selectors.at(-1) ?? {};
  const count = placeholders.find((each) => each.param === param && each.offset === offset);
  const name = `{${count?.name}}`;
  const isLiteral = fields.some((field) => /#|%d/.test(field.source + field.text));
  return !count || isLiteral || text.includes(name) ? text : text.replace(/#|%d/, () => name);
}
