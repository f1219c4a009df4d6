import {
  findUnfinished,
  fromMessageFields,
  type MessageField,
  type MessageFields,
} from '../../project/message-fields.js';
import { isKnownPlaceholder, splitField } from '../../project/message-fields-text.js';
import { ChipField } from './chip-field.js';
import { fill, h } from './dom.js';
import type { InputContext, MessageInput } from './message-input.js';
import { createRenderer } from './preview.js';
import { inLanguage, showField } from './show-message.js';

interface FieldView {
  field: MessageField;
  input: ChipField;
  element: HTMLElement;
  /** Holds the preview. */
  result: HTMLElement;
  previewed?: string;
}

/** A field for each form, under its numbers and its source, and above its preview. */
export function formFields(layout: MessageFields, context: InputContext): MessageInput {
  const { unit, locale, onChange, onUndo } = context;
  const { fields, selectors, placeholders } = layout;
  const hasForms = fields.length > 1;
  const views = fields.map(createView);
  let active = (views.find(({ field }) => !field.text) ?? views[0]) as FieldView;

  const readTexts = (): string[] => views.map(({ input }) => input.text);

  function createView(field: MessageField, index: number): FieldView {
    const input = new ChipField({
      text: field.text,
      vocabulary: layout,
      attributes: {
        class: 'field',
        'aria-label': hasForms ? `Translation for ${field.label}` : 'Translation',
        'aria-describedby': `${hasForms ? `source-${index}` : 'source'} diagnostics`,
        ...inLanguage(locale),
      },
      onChange: () => onChange(fromMessageFields(layout, readTexts())),
      onEnter: () => views[index + 1]?.input.focus(),
      onUndo,
    });
    const source = h(
      'p',
      {
        id: `source-${index}`,
        class: 'message hint insertable',
        ...inLanguage(unit.key.language),
        // Before the click reaches the editor, which inserts a clicked chip into the active field.
        onclick: () => {
          active = view;
        },
      },
      ...showField(field.source, layout),
    );
    const result = h('p', { class: 'result' });
    const element = h(
      'div',
      {
        class: 'form-field',
        dir: inLanguage(locale).dir,
        onfocusin: () => {
          active = view;
        },
      },
      hasForms &&
        h(
          'div',
          { class: 'heading' },
          h('b', { class: 'form', dir: 'ltr' }, `For ${field.label}`),
          source,
        ),
      input.element,
      result,
    );
    const view: FieldView = { field, input, element, result };
    return view;
  }

  function preview(text: string, { forms }: MessageField): string | undefined {
    const used = splitField(text, layout).filter((part) => typeof part !== 'string');
    const isKnown = used.every((part) => isKnownPlaceholder(part, layout));
    if (used.length === 0 || !isKnown) return undefined;
    const params = selectors.map(({ param, type }, index) => {
      const { name, examples = [] } = forms[index] ?? {};
      return [param, type === 'select' ? name : (examples.find(Boolean) ?? 0)];
    });
    // With this text in every form, it has a preview before the other forms are finished.
    const message = fromMessageFields(
      layout,
      fields.map(() => text),
    );
    return createRenderer(unit, message, locale)(Object.fromEntries(params));
  }

  function refresh(isFaulty: boolean): void {
    const texts = readTexts();
    const unfinished = findUnfinished(layout, texts);
    const isUnchanged = fields.every(({ text }, index) => text === texts[index]);
    for (const view of views) {
      const { field, input, result } = view;
      const isInvalid = isFaulty && (unfinished.length === 0 || unfinished.includes(field));
      input.element.setAttribute('aria-invalid', `${isInvalid}`);
      const fallback = isUnchanged ? field.fallback : undefined;
      const text = fallback ?? input.text;
      if (view.previewed === text) continue;
      view.previewed = text;
      const sample = preview(text, field) ?? fallback;
      const tag = fallback ? 'Users now see' : 'Preview';
      fill(
        result,
        !!sample && h('span', { class: 'tag' }, tag),
        !!sample && h('span', { class: 'sample', lang: locale }, sample),
      );
    }
  }

  return {
    element: h('div', {}, ...views.map(({ element }) => element)),
    placeholders: placeholders.map(({ name }) => name),
    insert: (name) => active.input.insert(`{${name}}`),
    focus: () => active.input.focus(),
    copySource: () =>
      fromMessageFields(
        layout,
        fields.map(({ source }) => source),
      ),
    refresh,
    destroy() {
      for (const { input } of views) input.destroy();
    },
  };
}
