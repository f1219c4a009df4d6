import { type Element, LITERAL } from '../../../../message/ast.js';
import { diagnose, type LintDiagnostic } from '../diagnostic.js';
import type { AnalyzedMessage, Expectation } from '../expectation.js';
import type { PickedForm } from '../notation.js';

const MARKER =
  /(?<![\p{L}\p{N}])(TODO|FIXME|TBD|TRANSLATE[ _]?ME|UNTRANSLATED|NEEDS[ _]TRANSLATION|[Ll]orem ipsum)(?![\p{L}\p{N}])/u;
const FILLER =
  /^[[(<]?(todo|to do|tbd|fixme|xxx+|n\/a|null|undefined|nan|untranslated|translation (missing|needed))[\])>.!]?$/i;
const NO_TEXT = /^[\s\p{Cf}\p{Pd}.…?_]*$/u;
const BLANK = /^[\s\p{Cf}]*$/u;
/** In these, "todo" means "all". */
const HAS_WORD_TODO = /^(es|gl|pt|ast|an)$/;

/** A message, or one of its forms, that nobody has written yet. */
export function lintUnfinished(
  { text, choices, sentences, language }: AnalyzedMessage,
  { source, words }: Expectation,
): LintDiagnostic | undefined {
  for (const choice of choices) {
    for (const [form, { value }] of Object.entries(choice.options)) {
      if (isTemplate(value) && !/…|\.{3}/.test(source.text))
        return unfinished(
          [{ choice, form }],
          (name) => `Replace the … in the ${name} with your words.`,
        );
    }
  }
  if (words.size === 0) return undefined;

  for (const { text: own, forms } of sentences) {
    const form = forms.at(-1)?.form;
    if (form && BLANK.test(own) && !source.sentences.some((each) => BLANK.test(each.text)))
      return unfinished(forms, (name) => `The ${name} is empty. Write its text.`);
    // One word, such as "None" or "Zero", can rightly become a dash, "n/a" or "Null".
    const isFiller = FILLER.test(own.trim()) || (!form && NO_TEXT.test(own));
    if (isFiller && (words.size > 2 || (!form && BLANK.test(own))) && !source.text.includes(own))
      return diagnose('unfinished', `"${own.trim()}" is not a translation. Translate the source.`);
  }

  const [marker] = MARKER.exec(text) ?? [];
  if (!marker || /todo|to.do|fixme|tbd|translat|lorem|to be d/i.test(source.text)) return undefined;
  const meansAll =
    marker === 'TODO' &&
    HAS_WORD_TODO.test(language.name) &&
    (!/^\W*TODO(\W*$|:)/.test(text) || /\b(all|every|any)/i.test(source.text));
  if (meansAll) return undefined;
  return diagnose(
    'unfinished',
    `"${marker}" marks unfinished work. Finish the text and remove it.`,
  );
}

function unfinished(forms: PickedForm[], advise: (formName: string) => string): LintDiagnostic {
  return {
    ...diagnose('unfinished', ({ nameForm }) => advise(nameForm(forms))),
    unfinishedForm: forms.at(-1)?.form,
  };
}

/** Whether a form is still `# …`, as our own advice writes it. */
function isTemplate(elements: readonly Element[]): boolean {
  const text = elements.map((element) => (element.type === LITERAL ? element.value : '')).join('');
  return /^(…|\.{3})$/.test(text.trim()) && !elements.some((element) => 'options' in element);
}
