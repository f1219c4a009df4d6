import { toEnglishName } from '../../check/lint/languages/language.js';
import type { Progress } from '../../project/translation-unit.js';
import { fill, h } from './dom.js';

/** The languages, each with its progress. */
export class LanguageList {
  readonly element: HTMLElement;
  private readonly buttons: Map<string, HTMLButtonElement>;

  constructor(locales: string[], onChoose: (locale: string) => void) {
    this.buttons = new Map(
      locales.map((locale) => [
        locale,
        h('button', { type: 'button', onclick: () => onChoose(locale) }, toEnglishName(locale)),
      ]),
    );
    this.element = h('nav', { 'aria-label': 'Languages' }, ...this.buttons.values());
  }

  markCurrent(current: string): void {
    for (const [locale, button] of this.buttons)
      button.setAttribute('aria-current', `${locale === current}`);
  }

  showProgress(locale: string, { translated, total }: Progress): void {
    const bar = h('span', { class: 'bar' }, h('span'));
    (bar.firstChild as HTMLElement).style.width = `${total ? (100 * translated) / total : 100}%`;
    const figures = h('span', { class: 'count' }, `${translated}/${total}`);
    fill(
      this.buttons.get(locale) as HTMLElement,
      h('span', {}, `${toEnglishName(locale)} `),
      figures,
      bar,
    );
  }
}
