import type { TranslationUnit } from '../../project/translation-unit.js';
import { showSourceChange } from './diff.js';
import { button, type Child, fill, h } from './dom.js';
import { badge } from './key-list.js';
import type { SecondLanguage } from './second-language.js';
import type { Row, Session } from './session.js';
import { chip, inLanguage, showMessage, showParts, showSource, summarize } from './show-message.js';
import { findSuggestions, type Suggestion } from './suggestions.js';
import { TranslationBox } from './translation-box.js';

const INHERITED = {
  shipped: ['Shipped wording', 'Use the shipped wording'],
  parent: ['Wording of the parent language', 'Use the parent’s wording'],
} as const;

const section = (title: string, ...children: Child[]): HTMLElement =>
  h('section', {}, h('h3', {}, title), ...children);

/** All about one key, around the fields that it is translated in. */
export class KeyEditor {
  readonly element: HTMLElement;
  readonly box: TranslationBox;
  /** The key as it was when the editor was built. */
  private readonly source: string;
  private readonly state = h('div', { class: 'state' });
  private readonly change = h('div');
  private readonly versions = h('div');
  private readonly suggestions = h('div');
  private readonly timer: ReturnType<typeof setTimeout>;

  constructor(
    private readonly session: Session,
    private readonly row: Row,
    secondLanguage: SecondLanguage,
    private readonly onEdit: () => void,
  ) {
    const { key } = row.saved;
    const { picker, text } = secondLanguage.show(row.saved, session.locale);
    const name = key.inline && key.code === key.message ? 'Inline text' : key.code;
    this.source = key.message;
    this.box = new TranslationBox(session, row, () => this.afterEdit());
    this.element = h(
      'article',
      { onclick: ({ target }: Event) => this.insertClicked(target as Element) },
      h('div', { class: 'title' }, h('h2', {}, name), this.state),
      h(
        'section',
        {},
        h('div', { class: 'title' }, h('h3', {}, 'Source'), picker),
        ...describeKey(row.saved),
        text,
      ),
      this.change,
      this.box.element,
      this.versions,
      this.suggestions,
    );
    this.refresh();
    // Not while the translator runs down the list.
    this.timer = setTimeout(() => this.suggest(), 100);
  }

  isFor(row: Row | undefined): boolean {
    return row === this.row && row.saved.key.message === this.source;
  }

  refresh(): void {
    const { row, box } = this;
    const { key, previousSource } = row.saved;
    box.refresh();
    fill(this.state, !!row.edit && h('span', { class: 'badge' }, 'Edited'), badge(row));
    const title = previousSource === key.message ? 'Marked for review' : 'The source has changed';
    const accept = button(
      'The translation still fits',
      () => box.replace(row.unit.message),
      'primary',
    );
    // It stays in place, so that the fields do not jump at the first keystroke.
    accept.disabled = !!row.edit;
    fill(
      this.change,
      previousSource !== undefined &&
        h(
          'section',
          { class: 'changed' },
          h('h3', {}, title),
          showSourceChange(key, previousSource),
          accept,
        ),
    );
    fill(this.versions, ...this.listVersions());
  }

  destroy(): void {
    clearTimeout(this.timer);
    this.box.destroy();
  }

  private afterEdit(): void {
    this.refresh();
    this.onEdit();
  }

  private insertClicked(target: Element): void {
    this.box.insert(target.closest<HTMLElement>('.insertable .chip')?.dataset.name);
  }

  /** The other texts that this key has or had, each with the way back to it. */
  private listVersions(): Child[] {
    const { row, box, session } = this;
    const { saved, setAside, edit, unit } = row;
    const { inherited } = saved;
    const show = (message: string): HTMLElement => showMessage(saved, message, session.locale);
    const undo = (): void => {
      session.undo(row);
      this.afterEdit();
      box.focus();
    };
    return [
      setAside !== undefined &&
        section(
          'Your earlier draft',
          h('p', { class: 'hint' }, 'The source or the translation changed after you typed this.'),
          show(setAside),
          h(
            'div',
            { class: 'buttons' },
            button('Use my draft', () => box.replace(setAside)),
            button('Discard it', undo),
          ),
        ),
      !!edit &&
        !!saved.message &&
        section('In the file', show(saved.message), button('Undo my change', undo)),
      !!inherited &&
        inherited.from !== 'source' &&
        section(
          INHERITED[inherited.from][0],
          show(inherited.message),
          unit.message
            ? button(INHERITED[inherited.from][1], () => box.replace(''))
            : button('Reword it', () => box.replace(inherited.message)),
        ),
    ];
  }

  private suggest(): void {
    const { row, session, box } = this;
    const show = ({ key, message, similarity, isShipped }: Suggestion): HTMLElement => {
      const origin = `${Math.round(similarity * 100)}% match${isShipped ? ', shipped' : ''}`;
      return h(
        'li',
        {},
        h(
          'div',
          { class: 'heading' },
          h('span', { class: 'form' }, origin),
          h(
            'p',
            { class: 'message hint', ...inLanguage(key.language) },
            ...showParts(summarize(key)),
          ),
        ),
        showMessage(row.saved, message, session.locale),
        button('Use this', () => box.replace(message)),
      );
    };
    const found = findSuggestions(row.saved, session.rows.values(), session.locale);
    if (found.length > 0)
      fill(this.suggestions, section('Similar messages', h('ul', {}, ...found.map(show))));
  }
}

function describeKey(unit: TranslationUnit): Child[] {
  const { key, base } = unit;
  const about = key.description ?? base?.description;
  const meanings = Object.entries({ ...base?.params, ...key.params }).flatMap(([name, meaning]) =>
    meaning ? [h('dt', {}, chip(name)), h('dd', {}, meaning)] : [],
  );
  return [
    h(
      'p',
      { id: 'source', class: 'message insertable', ...inLanguage(key.language) },
      ...showSource(unit),
    ),
    !!about && h('p', { class: 'hint' }, about),
    meanings.length > 0 && h('dl', { class: 'insertable' }, ...meanings),
  ];
}
