import { type ChoiceElement, PLURAL } from '../../../../message/ast.js';
import { append } from '../../../project/maps.js';
import { diagnose, type LintDiagnostic, note } from '../diagnostic.js';
import type { AnalyzedMessage, Expectation } from '../expectation.js';
import { findCountedWord } from '../languages/counted-word.js';
import { getEverydayForms } from '../plural-forms.js';
import { readAround, shows } from '../sentences.js';

export function lintPlurals(
  translation: AnalyzedMessage,
  { source }: Expectation,
): LintDiagnostic[] {
  const [own, original] = [groupPlurals(translation), groupPlurals(source)];
  const diagnostics = [...own].flatMap(
    ([name, plurals]) =>
      lintKind(plurals, original.get(name)) ??
      lintHiddenNumber(name, translation, source) ??
      plurals.flatMap((plural) => lintLackingForms(plural, translation) ?? [])[0] ??
      lintZero(name, translation, source) ??
      lintUselessForms(plurals, translation) ??
      [],
  );
  for (const [name, plurals] of original) {
    const inflects = plurals.some(({ pluralType }) => pluralType !== 'ordinal');
    if (inflects && !own.has(name)) diagnostics.push(...lintNoPlural(name, translation));
  }
  return diagnostics;
}

function groupPlurals({ choices }: AnalyzedMessage): Map<string, ChoiceElement[]> {
  const groups = new Map<string, ChoiceElement[]>();
  for (const choice of choices) {
    if (choice.type === PLURAL) append(groups, choice.value, choice);
  }
  return groups;
}

function lintKind(own: ChoiceElement[], original?: ChoiceElement[]): LintDiagnostic | undefined {
  const [first] = original ?? [];
  if (!original || !first) return undefined;
  const { value, offset = 0 } = first;
  const offsets = new Set(original.map((each) => each.offset));
  if (!own.some((each) => offsets.has(each.offset))) {
    const advice = offset ? `Write offset:${offset} before its forms` : 'Remove the offset';
    return diagnose('plural-form', `# would show a different number from the source. ${advice}.`);
  }
  const isOrdinal = ({ pluralType }: ChoiceElement): boolean => pluralType === 'ordinal';
  if (own.every(isOrdinal) && !original.some(isOrdinal))
    return diagnose('plural-form', `{${value}} is a count. Write plural, not selectordinal.`);
  return undefined;
}

/** The everyday numbers for which a form is chosen. */
function listNumbers(plural: ChoiceElement, form: string, locale: string): number[] {
  const { options, offset = 0, pluralType } = plural;
  return (getEverydayForms(locale, pluralType).get(form) ?? []).filter(
    (number) => !Object.hasOwn(options, `=${number + offset}`),
  );
}

/** Russian's "one" is also for 21, so it cannot spell the number out. Arabic's "two" can. */
function lintHiddenNumber(
  name: string,
  { sentences, shown, language }: AnalyzedMessage,
  source: AnalyzedMessage,
): LintDiagnostic | undefined {
  if (!shown.has(name)) return undefined;
  const isAlwaysShown = source.sentences.every(
    (each) => shows(each, name) || each.forms.some(({ form }) => /^(=|zero|one|two)/.test(form)),
  );
  for (const sentence of sentences) {
    const picked = sentence.forms.find(({ choice }) => choice.value === name);
    if (!picked || picked.choice.type !== PLURAL || shows(sentence, name)) continue;
    const { choice, form } = picked;
    const numbers = listNumbers(choice, form, language.locale).filter((number) => number > 0);
    if (numbers.length < 2 || !isAlwaysShown) continue;
    return diagnose(
      'plural-form',
      ({ nameForm, countSign = `{${name}}` }) =>
        `The ${nameForm(sentence.forms)} is also used for ${numbers[1]}, so write ${countSign} in it for the number.`,
    );
  }
  return undefined;
}

/** French uses "one" for 0 too, so "1 essai" would say 1 where the source says 0. */
function lintZero(
  name: string,
  { sentences, language }: AnalyzedMessage,
  source: AnalyzedMessage,
): LintDiagnostic | undefined {
  // A source that spells out its own "one" may well be for a count that is never 0.
  if (!source.sentences.every((each) => shows(each, name))) return undefined;
  const sentence = sentences.find((each) => {
    const choice = each.forms.find(
      (picked) => picked.choice.value === name && picked.form === 'one',
    )?.choice;
    if (choice?.type !== PLURAL || shows(each, name)) return false;
    return listNumbers(choice, 'one', language.locale).includes(0);
  });
  if (!sentence) return undefined;
  return (/(?<!\d)1(?!\d)/.test(sentence.text) ? diagnose : note)(
    'plural-form',
    ({ nameForm, countSign = `{${name}}` }) =>
      `The ${nameForm(sentence.forms)} is also used for 0, so write ${countSign} in it for the number.`,
  );
}

function lintLackingForms(
  plural: ChoiceElement,
  translation: AnalyzedMessage,
): LintDiagnostic | undefined {
  const { value, options, pluralType } = plural;
  const { locale, keepsSingular } = translation.language;
  if (keepsSingular && pluralType !== 'ordinal') return undefined;
  const lacking = [...getEverydayForms(locale, pluralType).keys()].flatMap((form) => {
    const numbers = Object.hasOwn(options, form) ? [] : listNumbers(plural, form, locale);
    return numbers.length > 0 ? { form, numbers: numbers.slice(0, 3) } : [];
  });
  if (lacking.length === 0 || (Object.keys(options).length === 1 && isListed(value, translation)))
    return undefined;
  return diagnose(
    'plural-form',
    ({ addForms }) => `This language needs more forms of {${value}}. ${addForms(lacking)}.`,
  );
}

/** Whether the number stands apart from the grammar, as in "Free seats: 3". */
function isListed(name: string, { sentences, shown }: AnalyzedMessage): boolean {
  return (
    shown.has(name) &&
    sentences.every((sentence) =>
      sentence.slots.every((slot) => {
        const { before, after } = readAround(sentence, slot);
        return slot.name !== name || (/[:：(]\s*$/.test(before) && !/^\s*\p{L}/u.test(after));
      }),
    )
  );
}

function lintUselessForms(
  [plural]: ChoiceElement[],
  translation: AnalyzedMessage,
): LintDiagnostic | undefined {
  if (!plural) return undefined;
  const { value, options, pluralType } = plural;
  const needed = getEverydayForms(translation.language.locale, pluralType);
  if (Object.hasOwn(options, 'zero') && !needed.has('zero'))
    return note('plural-form', 'This language never uses the form zero. For 0, write =0.');
  const { sentences } = translation;
  const isCopied = needed.size > 2 && sentences.every(({ text }) => text === sentences[0]?.text);
  const counted = isCopied && pluralType !== 'ordinal' && findCountedWord(value, translation);
  if (!counted) return undefined;
  return (counted.mustChange ? diagnose : note)(
    'needs-plural',
    `All forms of {${value}} have "${counted.word}". Write it as each number needs it.`,
  );
}

function lintNoPlural(name: string, translation: AnalyzedMessage): LintDiagnostic[] {
  const counted = findCountedWord(name, translation);
  if (!counted) return [];
  return [
    (counted.mustChange ? diagnose : note)(
      'needs-plural',
      ({ addPlural }) =>
        `"${counted.word}" ${counted.mustChange ? 'does' : 'may'} not fit every number. ${addPlural(name, translation.language.locale)}, or put the number last, after a colon.`,
    ),
  ];
}
