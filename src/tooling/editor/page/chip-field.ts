// ProseMirror does what a bare `contenteditable` gets wrong around chips: the caret, undo, and
// input methods, in each browser.
import { history, redo, undo } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import { type Fragment, type Node as ModelNode, Schema } from 'prosemirror-model';
import { EditorState, Plugin, TextSelection, type Transaction } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import {
  isKnownPlaceholder,
  splitField,
  type Vocabulary,
} from '../../project/message-fields-text.js';
import { chip } from './show-message.js';

const schema = new Schema({
  nodes: {
    doc: { content: 'inline*', whitespace: 'pre' },
    text: { group: 'inline' },
    chip: {
      group: 'inline',
      inline: true,
      atom: true,
      selectable: false,
      attrs: { name: {}, isKnown: { default: true } },
      leafText: ({ attrs }) => `{${attrs.name}}`,
      toDOM: ({ attrs }) => chip(attrs.name, attrs.isKnown),
      parseDOM: [{ tag: 'span[data-name]', getAttrs: ({ dataset }) => ({ name: dataset.name }) }],
    },
  },
});

const toText = (content: Fragment): string => content.textBetween(0, content.size);

interface ChipFieldOptions {
  text: string;
  vocabulary: Vocabulary;
  attributes: Record<string, string>;
  onChange(): void;
  onEnter(): void;
  /** Called for an undo when the field has nothing of its own to undo. */
  onUndo(): void;
}

/** A text field in which each placeholder is one chip, which cannot be split or mistyped. */
export class ChipField {
  private readonly view: EditorView;
  private readonly vocabulary: Vocabulary;

  constructor({ text, vocabulary, attributes, onChange, onEnter, onUndo }: ChipFieldOptions) {
    this.vocabulary = vocabulary;
    const handle = (action: () => void) => (): boolean => {
      action();
      return true;
    };
    const keys = keymap({
      'Mod-z': (state, dispatch) => undo(state, dispatch) || handle(onUndo)(),
      'Mod-y': redo,
      'Shift-Mod-z': redo,
      Enter: handle(onEnter),
      'Shift-Enter': handle(() => this.insert('\n')),
    });
    const typedChips = new Plugin({
      appendTransaction: (changes, _, state) =>
        changes.some(({ docChanged }) => docChanged) && !this.view.composing
          ? this.convertTypedNames(state)
          : undefined,
    });
    const doc = schema.node('doc', null, this.toNodes(text));
    this.view = new EditorView(null, {
      state: EditorState.create({
        doc,
        selection: TextSelection.create(doc, doc.content.size),
        plugins: [history(), keys, typedChips],
      }),
      attributes: { ...attributes, role: 'textbox', 'aria-multiline': 'true', spellcheck: 'true' },
      clipboardTextSerializer: ({ content }) => toText(content),
      handlePaste: (_, { clipboardData }) => {
        // A spreadsheet ends a copied cell with a line break.
        const pasted = clipboardData?.getData('text/plain').replace(/\r\n?/g, '\n');
        if (pasted) this.insert(pasted.replace(/\n+$/, ''));
        return !!pasted;
      },
      dispatchTransaction: (change) => {
        this.view.updateState(this.view.state.apply(change));
        if (change.docChanged) onChange();
      },
    });
  }

  get element(): HTMLElement {
    return this.view.dom;
  }

  get text(): string {
    return toText(this.view.state.doc.content);
  }

  focus(): void {
    this.view.focus();
    this.element.scrollIntoView({ block: 'nearest' });
  }

  /** Puts a field's text in the place of the selection. */
  insert(text: string): void {
    const { tr, selection } = this.view.state;
    tr.replaceWith(selection.from, selection.to, this.toNodes(text));
    this.view.dispatch(tr.setSelection(TextSelection.create(tr.doc, tr.mapping.map(selection.to))));
    this.focus();
  }

  destroy(): void {
    this.view.destroy();
  }

  private toNodes(text: string): ModelNode[] {
    return splitField(text, this.vocabulary).map((part) => {
      if (typeof part === 'string') return schema.text(part);
      const isKnown = isKnownPlaceholder(part, this.vocabulary);
      return schema.node('chip', { name: part.name, isKnown });
    });
  }

  private convertTypedNames({ doc, tr }: EditorState): Transaction | undefined {
    doc.forEach((node, start) => {
      const nodes = this.toNodes(node.text ?? '');
      if (nodes.every(({ isText }) => isText)) return;
      // Only what differs is replaced, so that the caret stays where it is.
      const [first, last] = [nodes[0], nodes.at(-1)].map((each) => each?.text?.length ?? 0);
      const from = tr.mapping.map(start) + (first ?? 0);
      const to = tr.mapping.map(start + node.nodeSize) - (last ?? 0);
      tr.replaceWith(from, to, nodes.slice(first ? 1 : 0, last ? -1 : undefined));
    });
    return tr.docChanged ? tr : undefined;
  }
}
