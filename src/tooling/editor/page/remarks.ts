// The lint rules advise on ICU syntax. These remarks say the same about fields.
import { diagnose, type LintDiagnostic } from '../../check/lint/diagnostic.js';
import {
  findUnfinished,
  type MessageField,
  type MessageFields,
  toMessageFields,
} from '../../project/message-fields.js';
import type { TranslationUnit } from '../../project/translation-unit.js';

const listLabels = (fields: MessageField[]): string =>
  fields.map(({ label }) => `“${label}”`).join(', ');

const listEmpty = (layout: MessageFields): MessageField[] =>
  findUnfinished(
    layout,
    layout.fields.map(({ text }) => text),
  );

/** An error if a form is there with no text. One that is not there falls back to another. */
export function lintUnfinished(unit: TranslationUnit, locale: string): LintDiagnostic | undefined {
  const layout = /\{\s*\}/.test(unit.message) ? toMessageFields(unit, locale) : undefined;
  const empty = layout ? listEmpty(layout).filter(({ fallback }) => fallback === undefined) : [];
  if (empty.length === 0) return undefined;
  const message = `Not finished. Write the sentence for ${listLabels(empty)}.`;
  return diagnose('unfinished', message);
}

/** A rule's advice, without the ICU syntax and the names of forms that fields do not show. */
export function rewordForFields(advice: string, { selectors }: MessageFields): string {
  const forms = selectors.flatMap((selector) => selector.forms).reverse();
  return advice
    .replace(/([Tt]he) form "?([^\s"]+)"?/, (whole, article, name) => {
      const examples = forms.find((form) => form.name === name)?.examples;
      const label = examples?.join(', ') || (name === 'other' ? 'anything else' : name);
      return examples ? `${article} field for “${label}”` : whole;
    })
    .replace(', or # inside its plural forms', '')
    .replace('write # in it for the number', 'it must show the number')
    .replace(/Add \w+ \{…\} for .*/, 'Fill in the empty fields.')
    .replace(/Write \{[^{}]+, plural, .*\}\}/, 'Change it in each field')
    .replace('It is the number only directly inside a plural form. ', '');
}
