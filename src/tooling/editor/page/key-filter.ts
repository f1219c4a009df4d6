import { fill, h } from './dom.js';
import { hasProblem, type Row, type Session } from './session.js';

type Filter = (row: Row) => boolean;

const FILTERS: Record<string, Filter> = {
  All: ({ status }) => status !== 'shipped',
  Missing: ({ status }) => status === 'missing',
  Stale: ({ unit }) => unit.previousSource !== undefined,
  Faulty: hasProblem,
  Edited: ({ edit, setAside }) => !!edit || setAside !== undefined,
  Shipped: ({ unit }) => unit.inherited?.from === 'shipped',
};

/** The search field and the filters. */
export class KeyFilter {
  readonly element: HTMLElement;
  readonly search: HTMLInputElement;
  private readonly buttons = new Map<string, HTMLButtonElement>();
  private active = 'All';

  constructor(private readonly onChange: () => void) {
    this.search = h('input', {
      type: 'search',
      placeholder: 'Search',
      'aria-label': 'Search',
      oninput: onChange,
    });
    for (const name of Object.keys(FILTERS)) {
      this.buttons.set(name, h('button', { type: 'button', onclick: () => this.choose(name) }));
    }
    const filters = h(
      'div',
      { class: 'filters', role: 'group', 'aria-label': 'Show' },
      ...this.buttons.values(),
    );
    this.element = h('div', { class: 'key-filter' }, this.search, filters);
  }

  choose(name: string): void {
    this.active = name;
    this.onChange();
  }

  getRows(session: Session): Row[] {
    const words = this.search.value.toLowerCase().split(/\s+/).filter(Boolean);
    // A search finds shipped keys too: that is how one looks up a message seen in the app.
    const filter =
      words.length > 0 && this.active === 'All' ? () => true : (FILTERS[this.active] as Filter);
    return [...session.rows.values()].filter((row) => {
      const { key, message, inherited } = row.unit;
      const text =
        words.length > 0
          ? [key.code, key.message, key.description, message, inherited?.message]
              .join(' ')
              .toLowerCase()
          : '';
      return filter(row) && words.every((word) => text.includes(word));
    });
  }

  count(session: Session): void {
    const rows = [...session.rows.values()];
    for (const [name, button] of this.buttons) {
      const count = rows.filter((row) => FILTERS[name]?.(row)).length;
      button.setAttribute('aria-pressed', `${name === this.active}`);
      fill(button, `${name} `, h('span', { class: 'count' }, `${count}`));
    }
  }
}
