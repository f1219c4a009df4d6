import { parseSignature } from '../../../message/signature.js';
import { listOfferedParams } from '../../project/message-fields.js';
import { getSources, toIcuSource } from '../../project/translation-unit.js';
import { fill, h } from './dom.js';
import type { InputContext, MessageInput } from './message-input.js';
import { createSamples } from './preview.js';
import { inLanguage } from './show-message.js';

/** The message as ICU, under its source and above a preview of each form. */
export function icuField({ unit, locale, onChange, onUndo }: InputContext): MessageInput {
  const source = toIcuSource(unit.key);
  const preview = h('div', { class: 'lines' });
  const field: HTMLTextAreaElement = h('textarea', {
    class: 'field icu',
    rows: '3',
    lang: locale,
    // The syntax runs from left to right in every language.
    dir: 'ltr',
    'aria-label': 'Translation',
    'aria-describedby': 'source diagnostics',
    oninput: () => onChange(field.value),
    onkeydown: ({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent) => {
      const isUndo = key === 'z' && (ctrlKey || metaKey) && !shiftKey;
      if (isUndo && field.value === unit.message) onUndo();
    },
  });
  field.value = unit.message;

  function insert(name: string): void {
    field.focus();
    // Unlike setting the value, this keeps the browser's undo.
    if (document.execCommand('insertText', false, `{${name}}`)) return;
    field.setRangeText(`{${name}}`, field.selectionStart, field.selectionEnd, 'end');
    onChange(field.value);
  }

  function refresh(isFaulty: boolean): void {
    field.setAttribute('aria-invalid', `${isFaulty}`);
    const samples = isFaulty || !field.value.trim() ? [] : createSamples(unit, field.value, locale);
    fill(
      preview,
      ...samples.map(({ form, text }) =>
        h(
          'p',
          {},
          h('span', { class: 'form' }, form || 'Preview'),
          h('span', { class: 'sample', ...inLanguage(locale) }, text),
        ),
      ),
    );
  }

  return {
    element: h(
      'div',
      { class: 'form-field' },
      h('p', { class: 'message hint icu', lang: unit.key.language, dir: 'ltr' }, source),
      field,
      preview,
    ),
    placeholders: listOfferedParams(unit.key, parseSignature(getSources(unit))),
    insert,
    focus: () => field.focus(),
    copySource: () => source,
    refresh,
  };
}
