import { SELECT } from '../../../../message/ast.js';
import { diagnose, type LintDiagnostic, note } from '../diagnostic.js';
import type { AnalyzedMessage, Expectation } from '../expectation.js';

/** A translation may add a select or merge its forms. It may not rename them, or print their names. */
export function lintSelects(
  translation: AnalyzedMessage,
  { source }: Expectation,
): LintDiagnostic[] {
  const original = listForms(source);
  if (original.size === 0) return [];
  const translated = listForms(translation);
  return [...original].flatMap(([name, forms]) => {
    const known = [...forms].join(', ');
    if (translation.shown.has(name) && !source.shown.has(name)) {
      return diagnose(
        'raw-value',
        `{${name}} would show an internal name: ${known}. Write a text for each, as the source does.`,
      );
    }
    const own = translated.get(name);
    if (!own) return note('dropped-param', `The source has a text for each {${name}}: ${known}.`);
    const unexpected = [...own].find((form) => !forms.has(form));
    if (!unexpected || [...forms].every((form) => own.has(form))) return [];
    return diagnose(
      'dropped-param',
      `{${name}} is never "${unexpected}". The names of its forms are not translated: ${known}.`,
    );
  });
}

function listForms({ choices }: AnalyzedMessage): Map<string, Set<string>> {
  const forms = new Map<string, Set<string>>();
  for (const { type, value, options } of choices) {
    if (type !== SELECT) continue;
    const names = forms.get(value) ?? new Set();
    for (const name of Object.keys(options)) names.add(name);
    forms.set(value, names);
  }
  return forms;
}
