import type { TranslationUnit } from '../project/translation-unit.js';
import { diagnose, type LintDiagnostic, toMessage } from './lint/diagnostic.js';
import { ICU, type Notation } from './lint/notation.js';
import { getEverydayForms } from './lint/plural-forms.js';

const SUFFIXED_KEYS: Notation = {
  nameForm: ICU.nameForm,
  countSign: undefined,
  addForms: (lacking) =>
    `Add ${lacking.map(({ form, numbers }) => `the key with _${form} for ${numbers.join(', ')}`).join('; and ')}`,
  addPlural: (_, locale) =>
    `Write a key for each of ${[...getEverydayForms(locale).keys()].map((form) => `_${form}`).join(', ')}`,
};

/** The rules read i18next's texts as ICU. This says their advice in the syntax that the file has. */
export function toI18nextAdvice(diagnostic: LintDiagnostic, unit: TranslationUnit): LintDiagnostic {
  const { rule, unfinishedForm } = diagnostic;
  if (rule === 'syntax' && unit.message !== '')
    return { ...diagnostic, message: 'Write each placeholder as {{name}}, with all four braces.' };
  if (rule === 'quoted-param')
    return { ...diagnostic, message: 'i18next needs two braces on each side of a placeholder.' };
  // An empty text is how i18next's files say "not translated yet".
  if (unfinishedForm)
    return diagnose('plural-form', `Translate the key that ends in _${unfinishedForm}.`);
  const message = toMessage(diagnostic, SUFFIXED_KEYS).replace(/\{[^\s{}]+\}/g, '{$&}');
  return { ...diagnostic, message };
}
