import { NUMBER } from '../../../message/ast.js';
import { parseSignature } from '../../../message/signature.js';
import { MANY_FIELDS, type MessageFields, toMessageFields } from '../../project/message-fields.js';
import { getSources } from '../../project/translation-unit.js';
import { showDiagnostics } from './diagnostic-list.js';
import { button, fill, h } from './dom.js';
import { formFields } from './form-fields.js';
import { icuField } from './icu-field.js';
import type { InputContext, MessageInput } from './message-input.js';
import type { Row, Session } from './session.js';
import { chip } from './show-message.js';

/** Who chose ICU for one key wants it for the next. */
let prefersIcu = false;
/** Two Arabic plurals need 36 sentences. That is long, so a translator asks for it, once. */
let allowsManyFields = false;

/** Where one key is translated: the fields, their buttons, and what is wrong with them. */
export class TranslationBox {
  readonly element: HTMLElement;
  private readonly tools = h('div', { class: 'tools' });
  private readonly body = h('div');
  private readonly diagnostics = h('div', {
    id: 'diagnostics',
    class: 'insertable',
    role: 'status',
  });
  private readonly addedPlurals: string[] = [];
  /** The messages that a button replaced, and that undo brings back. */
  private readonly replaced: string[] = [];
  private input!: MessageInput;
  private layout: MessageFields | undefined;
  /** The message that the fields hold. */
  private message = '';

  constructor(
    private readonly session: Session,
    private readonly row: Row,
    private readonly onEdit: () => void,
  ) {
    this.element = h('section', { class: 'translation' }, this.tools, this.body, this.diagnostics);
    this.build();
  }

  focus(): void {
    this.input.focus();
  }

  insert(name: string | undefined): void {
    if (name && this.input.placeholders.includes(name)) this.input.insert(name);
  }

  insertNumbered(number: number): void {
    this.insert(this.input.placeholders[number - 1]);
  }

  copySource(): void {
    this.replace(this.input.copySource());
  }

  replace(message: string): void {
    if (message !== this.message) this.replaced.push(this.message);
    this.session.edit(this.row, message);
    this.rebuild();
  }

  /** Shows the row as it is now. The fields keep their caret and history if it is what they hold. */
  refresh(): void {
    if (this.row.unit.message !== this.message) this.build();
    this.input.refresh(this.row.status === 'faulty');
    showDiagnostics(this.diagnostics, this.row, this.layout);
  }

  destroy(): void {
    this.input?.destroy?.();
  }

  private undoReplacement(): void {
    const message = this.replaced.pop();
    if (message === undefined) return;
    if (message === this.row.saved.message) this.session.undo(this.row);
    else this.session.edit(this.row, message);
    this.rebuild();
  }

  /** The button that acted is now gone, so the keyboard returns to the field. */
  private rebuild(): void {
    this.build();
    this.onEdit();
    this.focus();
  }

  private build(): void {
    const { row, session } = this;
    const context: InputContext = {
      unit: row.unit,
      locale: session.locale,
      onChange: (message) => {
        this.message = message;
        session.edit(row, message);
        this.onEdit();
      },
      onUndo: () => this.undoReplacement(),
    };
    this.destroy();
    this.message = row.unit.message;
    this.layout = prefersIcu ? undefined : this.split();
    this.input = this.layout ? formFields(this.layout, context) : icuField(context);
    const many = this.layout ? undefined : this.splitFully();
    const note = many
      ? `This message needs many fields, so it is shown as ICU. Translate only the words of the ICU text, or press “Edit in fields” and write ${many.fields.length} sentences.`
      : 'This message cannot be split into fields, so it is shown as ICU. Translate only the words.';
    fill(
      this.body,
      !this.layout && !this.split() && h('p', { class: 'hint' }, note),
      this.input.element,
      h('div', { class: 'buttons' }, ...this.listPluralButtons()),
    );
    this.fillTools();
  }

  private split(...more: string[]): MessageFields | undefined {
    const limit = allowsManyFields ? MANY_FIELDS : undefined;
    return toMessageFields(
      this.row.unit,
      this.session.locale,
      [...this.addedPlurals, ...more],
      limit,
    );
  }

  private splitFully(): MessageFields | undefined {
    return toMessageFields(this.row.unit, this.session.locale, this.addedPlurals, MANY_FIELDS);
  }

  private fillTools(): void {
    const inserts = this.input.placeholders.map((name, index) =>
      h(
        'button',
        {
          type: 'button',
          class: 'insert',
          'aria-label': `Insert ${name}`,
          title: index < 9 ? `Insert (Ctrl+${index + 1})` : undefined,
          // A phone's keyboard stays open while the field keeps the focus.
          onmousedown: (event: Event) => event.preventDefault(),
          onclick: () => this.insert(name),
        },
        '+ ',
        chip(name),
      ),
    );
    const toggle = button(this.layout ? 'Edit as ICU' : 'Edit in fields', () => {
      prefersIcu = !!this.layout;
      allowsManyFields ||= !this.split() && !!this.splitFully();
      this.rebuild();
    });
    fill(
      this.tools,
      h('h3', {}, 'Translation'),
      ...inserts,
      h(
        'span',
        { class: 'buttons' },
        this.replaced.some(Boolean) && button('Undo', () => this.undoReplacement()),
        button('Copy source', () => this.copySource()),
        toggle,
      ),
    );
  }

  /** English writes "{max} or less", where another language may need a form for each number. */
  private listPluralButtons(): HTMLElement[] {
    const { layout } = this;
    if (!layout) return [];
    const { params, formats } = parseSignature(getSources(this.row.unit));
    return [...params].flatMap(([name, styled]) => {
      if (styled?.type !== NUMBER || styled.style || formats[name]) return [];
      if ((this.split(name)?.fields.length ?? 0) <= layout.fields.length) return [];
      return button(`Add plural forms for ${name}`, () => {
        this.addedPlurals.push(name);
        this.rebuild();
      });
    });
  }
}
