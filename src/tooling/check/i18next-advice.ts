import type { TranslationUnit } from '../project/translation-unit.js';
import { diagnose, type LintDiagnostic } from './lint/diagnostic.js';
import { everydayForms } from './lint/plural-forms.js';

/** The rules read i18next's texts as ICU. This says their advice in the syntax that the file has. */
export function toI18nextAdvice(
  diagnostic: LintDiagnostic,
  unit: TranslationUnit,
  locale: string,
): LintDiagnostic {
  const { rule, message } = diagnostic;
  if (rule === 'syntax' && unit.message !== '')
    return { ...diagnostic, message: 'Write each placeholder as {{name}}, with all four braces.' };
  if (rule === 'quoted-param')
    return { ...diagnostic, message: 'i18next needs two braces on each side of a placeholder.' };
  // An empty text is how i18next's files say "not translated yet".
  const [, empty] = (rule === 'unfinished' && /form "(\w+)"/.exec(message)) || [];
  if (empty) return diagnose('plural-form', `Translate the key that ends in _${empty}.`);

  const suffixes = [...everydayForms(locale).keys()].map((form) => `_${form}`).join(', ');
  return {
    ...diagnostic,
    message: message
      .replace(/\{[^\s{}]+, plural, .*\}\}/, `a key for each of ${suffixes}`)
      .replace(/(\w+) \{…\}/g, 'the key with _$1')
      .replace(', or # inside its plural forms', '')
      .replace('write # in it', 'write {count} in it')
      .replace(/\{[^\s{}]+\}/g, '{$&}'),
  };
}
