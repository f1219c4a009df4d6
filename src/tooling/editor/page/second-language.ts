import { toEnglishName } from '../../check/lint/languages/language.js';
import type { TranslationUnit } from '../../project/translation-unit.js';
import type { Reference } from '../protocol.js';
import { fill, h } from './dom.js';
import { showMessage } from './show-message.js';

/** Another language's translation of each key, beside the source. The choice lasts from key to key. */
export class SecondLanguage {
  private chosen = '';

  constructor(
    private readonly locales: readonly string[],
    private readonly load: (locale: string) => Promise<Reference>,
  ) {}

  show(unit: TranslationUnit, target: string): { picker?: HTMLElement; text?: HTMLElement } {
    const others = this.locales.filter((locale) => locale !== target);
    if (others.length === 0) return {};
    const text = h('div', { class: 'second' });
    const select = h(
      'select',
      {
        onchange: () => {
          this.chosen = select.value;
          update();
        },
      },
      h('option', { value: '' }, 'None'),
      ...others.map((value) =>
        h('option', { value, selected: value === this.chosen }, toEnglishName(value)),
      ),
    );
    const update = async (): Promise<void> => {
      const locale = select.value;
      const content = locale && (await this.describe(unit, locale));
      if (locale === select.value) fill(text, content);
    };
    update();
    return { picker: h('label', { class: 'picker' }, 'Second language ', select), text };
  }

  private async describe(unit: TranslationUnit, locale: string): Promise<HTMLElement> {
    const hint = (words: string): HTMLElement => h('p', { class: 'hint' }, words);
    try {
      const [, message] = (await this.load(locale)).find(([code]) => code === unit.key.code) ?? [];
      return message
        ? showMessage(unit, message, locale)
        : hint(`No ${toEnglishName(locale)} translation to show.`);
    } catch (error) {
      return hint((error as Error).message);
    }
  }
}
