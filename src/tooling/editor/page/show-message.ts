// Shows messages as sentences with chips, and never as ICU syntax if that can be helped.
import { type Element, LITERAL, POUND } from '../../../message/ast.js';
import { isRightToLeft } from '../../../message/formatter.js';
import { parseMessage } from '../../../message/parse.js';
import { toMessageFields } from '../../project/message-fields.js';
import { splitField, type Vocabulary } from '../../project/message-fields-text.js';
import type { ProjectKey, TranslationUnit } from '../../project/translation-unit.js';
import { h } from './dom.js';

/** Words, or a placeholder. */
type Part = string | { name: string };

export const inLanguage = (locale: string): { lang: string; dir: string } => ({
  lang: locale,
  dir: isRightToLeft(locale) ? 'rtl' : 'ltr',
});

export function chip(name: string, isKnown = true): HTMLElement {
  const attributes = { class: isKnown ? 'chip' : 'chip error', dir: 'ltr', spellcheck: 'false' };
  return h('span', { ...attributes, 'data-name': name }, name);
}

export const showParts = (parts: readonly Part[]): (Node | string)[] =>
  parts.map((part) => (typeof part === 'string' ? part : chip(part.name)));

export const showField = (text: string, vocabulary: Vocabulary): (Node | string)[] =>
  showParts(splitField(text, vocabulary));

/** The most general form of a key's source. It is cheap enough for thousands of keys. */
export function summarize({ message, inline }: ProjectKey): Part[] {
  const flatten = (elements: readonly Element[], counted = ''): Part[] =>
    elements.flatMap((element) => {
      if (element.type === LITERAL) return element.value;
      if ('options' in element) return flatten(element.options.other?.value ?? [], element.value);
      return { name: element.type === POUND ? counted : element.value };
    });
  return inline ? [message] : flatten(parseMessage(message));
}

/** The same, with the placeholders named as in the fields. */
export function showSource(unit: TranslationUnit): (Node | string)[] {
  const layout = toMessageFields({ ...unit, message: '' }, unit.key.language);
  const general = layout?.fields.at(-1)?.source;
  return layout && general ? showField(general, layout) : showParts(summarize(unit.key));
}

/** A translation to read: a line for each form, or one line if they are all alike. */
export function showMessage(unit: TranslationUnit, message: string, locale: string): HTMLElement {
  const line = (...content: (Node | string)[]): HTMLElement =>
    h('span', { class: 'message', ...inLanguage(locale) }, ...content);
  const layout = toMessageFields({ ...unit, message }, locale);
  if (!layout) return h('div', { class: 'lines' }, h('p', {}, line(message)));
  const fields = layout.fields.filter(({ text }) => text);
  const isAlike = layout.fields.every(({ text }) => text === fields[0]?.text);
  return h(
    'div',
    { class: 'lines' },
    ...fields
      .slice(0, isAlike ? 1 : undefined)
      .map(({ label, text }) =>
        h(
          'p',
          {},
          !isAlike && h('span', { class: 'form' }, label),
          line(...showField(text, layout)),
        ),
      ),
  );
}
