import { formatPluralTemplate } from './plural-forms.js';

/** One form of a plural or a select. */
export interface PickedForm {
  choice: { value: string };
  form: string;
}

/** A plural form that a translation lacks, with some of its numbers. */
interface LackingForm {
  form: string;
  numbers: number[];
}

/** The parts of advice that depend on how a translator writes forms: as ICU, in fields or as keys. */
export interface Notation {
  /** Follows "the". `forms` lead to one sentence, outermost first. */
  nameForm(forms: readonly PickedForm[]): string;
  /** How a plural form shows its number. `undefined` if it is a placeholder like any other. */
  countSign: string | undefined;
  addForms(lacking: readonly LackingForm[]): string;
  addPlural(param: string, locale: string): string;
}

export const ICU: Notation = {
  nameForm: (forms) => `form "${forms.at(-1)?.form}"`,
  countSign: '#',
  addForms: (lacking) =>
    `Add ${lacking.map(({ form, numbers }) => `${form} {…} for ${numbers.join(', ')}`).join('; and ')}`,
  addPlural: (param, locale) => `Write ${formatPluralTemplate(locale, param)}`,
};
