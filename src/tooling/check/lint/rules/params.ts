import { listParamNames, PLURAL, SELECT } from '../../../../message/ast.js';
import { quotedNames } from '../../../../message/signature.js';
import { offersParam, swallowedParams } from '../../../../message/template.js';
import { diagnose, type LintDiagnostic } from '../diagnostic.js';
import type { AnalyzedMessage, Expectation } from '../expectation.js';
import { type Sentence, shows } from '../sentences.js';
import { listParams } from '../syntax-advice.js';

/** Placeholders that do not exist, that an apostrophe swallows, or that are left out. */
export function lintParams(
  translation: AnalyzedMessage,
  expectation?: Expectation,
): LintDiagnostic[] {
  const swallowed = new Set(swallowedParams(translation.elements, expectation?.signature));
  const diagnostics = [...swallowed].map((name) =>
    diagnose(
      'quoted-param',
      `The apostrophe before {${name}} turns it into plain text. Write ’ or '' instead of '.`,
    ),
  );
  if (!expectation) return diagnostics;
  diagnostics.push(...lintNames(translation, expectation, swallowed));
  return diagnostics.length > 0 ? diagnostics : lintForms(translation, expectation.source);
}

function lintNames(
  { elements, shown }: AnalyzedMessage,
  { signature, source, isLabel, allowsAnyParam }: Expectation,
  swallowed: Set<string>,
): LintDiagnostic[] {
  const unknown = listParamNames(elements).filter(
    (name) =>
      (isLabel && name !== 'position') ||
      !(offersParam(signature, name) || (allowsAnyParam && !signature.quoted.has(name))),
  );
  const dropped = [...source.shown].filter((name) => !shown.has(name) && !swallowed.has(name));
  if (unknown.length === 0 && dropped.length === 0) return [];
  const [quoted] = quotedNames(elements).filter(
    (name) => !signature.quoted.has(name) && !swallowed.has(name),
  );
  if (quoted && dropped.length > 0) {
    const message = `The apostrophe before {${quoted}} turns it into plain text. Write ’ instead of ', and {${dropped[0]}} as in the source.`;
    return [diagnose('quoted-param', message)];
  }
  if (unknown.length === 0) {
    return dropped.map((name) => {
      const isCount = source.choices.some(({ type, value }) => type === PLURAL && value === name);
      return diagnose(
        'dropped-param',
        ({ countSign }) =>
          `The source shows {${name}}, and this does not. Put {${name}} where it belongs${isCount && countSign ? `, or ${countSign} inside its plural forms` : ''}.`,
      );
    });
  }
  // One mistake, a translated name, would otherwise be reported as both unknown and dropped.
  const advice =
    unknown.length === 1 && dropped.length === 1
      ? `Write {${dropped[0]}}: the names of placeholders are not translated.`
      : listParams([...signature.params.keys()]);
  return unknown.map((name) =>
    diagnose(
      'unknown-param',
      `There is no placeholder {${name}}. ${signature.quoted.has(name) ? `To show its braces as the source does, write '{${name}}'.` : advice}`,
    ),
  );
}

/** A value that only some forms show, although the source shows it in all of these cases. */
function lintForms(
  { sentences, choices }: AnalyzedMessage,
  source: AnalyzedMessage,
): LintDiagnostic[] {
  if (choices.length === 0) return [];
  // A form can name the value that chose it in words.
  const choosers = new Set(choices.map(({ value }) => value));
  const names = [...source.shown].filter((name) => !choosers.has(name));
  for (const sentence of names.length > 0 ? sentences : []) {
    const originals = source.sentences.filter((each) => isSameCase(each, sentence));
    const name = names.find(
      (each) => !shows(sentence, each) && originals.every((original) => shows(original, each)),
    );
    const form = sentence.forms.at(-1)?.form;
    if (name && originals.length > 0 && form !== '=0') {
      return [
        diagnose(
          'dropped-param',
          ({ nameForm }) =>
            `The ${nameForm(sentence.forms)} does not show {${name}}, and the source does. Put {${name}} in it.`,
        ),
      ];
    }
  }
  return [];
}

function isSameCase(original: Sentence, { forms }: Sentence): boolean {
  return original.forms.every(({ choice: { type, value }, form }) => {
    const own = type === SELECT && forms.find(({ choice }) => choice.value === value);
    return !own || own.form === form;
  });
}
