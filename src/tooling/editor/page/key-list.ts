import type { Status } from '../../project/translation-unit.js';
import { fill, h } from './dom.js';
import { hasProblem, type Row } from './session.js';
import { inLanguage, showParts, summarize } from './show-message.js';

const ROW_HEIGHT = 58;
const SPARE_ROWS = 6;

const STATUS_NAMES: Record<Status, string> = {
  translated: 'Done',
  missing: 'Missing',
  stale: 'Stale',
  faulty: 'Faulty',
  shipped: 'Shipped',
};

export function badge(row: Row): HTMLElement {
  const { status } = row;
  const hasWarning = status === 'translated' && hasProblem(row);
  const name = hasWarning ? 'Warning' : STATUS_NAMES[status];
  return h('span', { class: `badge ${hasWarning ? 'warning' : status}` }, name);
}

/** The list of keys. Only the rows in view are in the document, so its length costs nothing. */
export class KeyList {
  readonly element: HTMLElement;
  private readonly canvas = h('div', { class: 'rows', role: 'presentation' });
  private rows: Row[] = [];
  private index = 0;

  constructor(
    private readonly onSelect: (row: Row | undefined) => void,
    private readonly onOpen: () => void,
  ) {
    const attributes = { class: 'keys', role: 'listbox', 'aria-label': 'Keys', tabindex: '0' };
    const events = {
      onscroll: () => this.draw(),
      onkeydown: (event: KeyboardEvent) => this.onKey(event),
    };
    this.element = h('div', { ...attributes, ...events }, this.canvas);
    new ResizeObserver(() => this.draw()).observe(this.element);
  }

  /** Shows other rows, and stays on the same key if it is among them. */
  show(rows: Row[]): void {
    const code = this.rows[this.index]?.unit.key.code;
    this.rows = rows;
    this.canvas.style.height = `${rows.length * ROW_HEIGHT}px`;
    this.select(rows.findIndex(({ unit }) => unit.key.code === code));
  }

  move(steps: number): void {
    this.select(this.index + steps);
  }

  focus(): void {
    this.element.focus();
    this.move(0);
  }

  draw(): void {
    const { scrollTop, clientHeight } = this.element;
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const count = Math.ceil(clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    // The active row stays in the document, for a screen reader.
    const indexes = new Set([
      ...Array.from({ length: count }, (_, offset) => first + offset),
      this.index,
    ]);
    fill(this.canvas, ...Array.from(indexes, (index) => this.option(index)));
    if (this.rows.length > 0)
      this.element.setAttribute('aria-activedescendant', `key-${this.index}`);
    else this.element.removeAttribute('aria-activedescendant');
  }

  private select(index: number): void {
    this.index = Math.max(0, Math.min(index, this.rows.length - 1));
    const top = this.index * ROW_HEIGHT;
    const { element } = this;
    element.scrollTop = Math.min(
      top,
      Math.max(element.scrollTop, top + ROW_HEIGHT - element.clientHeight),
    );
    this.draw();
    this.onSelect(this.rows[this.index]);
  }

  private option(index: number): HTMLElement | undefined {
    const row = this.rows[index];
    if (!row) return undefined;
    const { key } = row.unit;
    const option = h(
      'div',
      {
        id: `key-${index}`,
        role: 'option',
        'aria-selected': `${index === this.index}`,
        'aria-posinset': `${index + 1}`,
        'aria-setsize': `${this.rows.length}`,
        onclick: () => {
          this.select(index);
          this.onOpen();
        },
      },
      h('span', { class: 'text', ...inLanguage(key.language) }, ...showParts(summarize(key))),
      badge(row),
      h('span', { class: 'code' }, key.inline?.uses.join(', ') ?? key.code),
    );
    Object.assign(option.style, { top: `${index * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` });
    return option;
  }

  private onKey(event: KeyboardEvent): void {
    const page = Math.floor(this.element.clientHeight / ROW_HEIGHT);
    const steps = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    if (steps === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    if (steps === undefined) this.onOpen();
    else this.move(steps);
  }
}
