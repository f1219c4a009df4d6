import { fill, h } from './dom.js';
import type { Session } from './session.js';

export const countChanges = (count: number): string =>
  `${count} ${count === 1 ? 'change' : 'changes'}`;

/** The line above the page that says how the last action ended. */
export class Banner {
  readonly element = h('div', { class: 'banner', role: 'alert' });

  show(kind: 'good' | 'bad', ...children: (Node | string)[]): void {
    fill(this.element, h('p', { class: kind }, ...children));
  }

  readonly showError = ({ message }: Error): void => this.show('bad', message);

  /** Says which edits conflict with a newer file. If none do, it shows `otherwise`, or nothing. */
  showConflicts({ rows }: Session, otherwise?: string): void {
    const count = [...rows.values()].filter(({ setAside }) => setAside !== undefined).length;
    if (count > 0) {
      this.show(
        'bad',
        `The new file conflicts with ${countChanges(count)} that you made. What you typed is kept: see “Edited”.`,
      );
    } else if (otherwise) this.show('good', otherwise);
    else fill(this.element);
  }
}
