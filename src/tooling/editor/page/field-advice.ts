// The lint rules advise on ICU syntax. This gives the same advice about fields.
import { diagnose, type LintDiagnostic, toMessage } from '../../check/lint/diagnostic.js';
import { ICU, type PickedForm } from '../../check/lint/notation.js';
import {
  findUnfinished,
  MANY_FIELDS,
  type MessageField,
  type MessageFields,
  toMessageFields,
} from '../../project/message-fields.js';
import type { TranslationUnit } from '../../project/translation-unit.js';

const MAX_LABELS = 5;

function listLabels(fields: MessageField[]): string {
  const labels = fields.slice(0, MAX_LABELS).map(({ label }) => `“${label}”`);
  const rest = fields.length - labels.length;
  return `${labels.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
}

const listEmpty = (layout: MessageFields): MessageField[] =>
  findUnfinished(
    layout,
    layout.fields.map(({ text }) => text),
  );

/** An error if a form is there with no text. One that is not there falls back to another. */
export function lintEmptyFields(unit: TranslationUnit, locale: string): LintDiagnostic | undefined {
  const layout = /\{\s*\}/.test(unit.message)
    ? toMessageFields(unit, locale, [], MANY_FIELDS)
    : undefined;
  const empty = layout ? listEmpty(layout).filter(({ fallback }) => fallback === undefined) : [];
  if (empty.length === 0) return undefined;
  const message = `Not finished. Write the sentence for ${listLabels(empty)}.`;
  return diagnose('unfinished', message);
}

/** A rule's advice, without the ICU syntax and the names of forms that fields do not show. */
export function rewordForFields(
  diagnostic: LintDiagnostic,
  { selectors, fields }: MessageFields,
): string {
  const isPicked = ({ forms }: MessageField, { choice, form }: PickedForm): boolean =>
    forms[selectors.findIndex(({ param }) => param === choice.value)]?.name === form;
  return toMessage(diagnostic, {
    nameForm(picked) {
      const field = fields.find((each) => picked.every((form) => isPicked(each, form)));
      return field ? `field for “${field.label}”` : ICU.nameForm(picked);
    },
    countSign: undefined,
    addForms: () => 'Fill in the empty fields',
    addPlural: () => 'Change it in each field',
  });
}
