import { PLURAL } from '../../../../message/ast.js';
import { diagnose, type LintDiagnostic, note } from '../diagnostic.js';
import type { AnalyzedMessage, Expectation } from '../expectation.js';
import { type Numeral, readNumerals } from '../languages/numerals.js';

/** A source with one of these may rightly be converted: to metres, to another calendar or to "8折". */
const CONVERTIBLE =
  /\d\s?(°|″|"|%\s?(off|discount)|(ft|feet|foot|inch(es)?|in\.|mi|miles?|mph|lbs?|pounds?|oz|ounces?|gal(lons?)?|yards?)(?!\p{L}))|\d(st|nd|rd|th) floor|24\/7/iu;
const DURATION = /\d[\s-]?(second|minute|min\b|hour|day|week|month|year)/i;
const TIME_FACTORS = [7, 12, 24, 30, 60];
/** How far the Buddhist, Nepali, Persian, Taiwanese and Japanese years are from ours. */
const CALENDAR_SHIFTS = [543, 56, 57, -621, -622, -1911, -2018];
/** A date, a time or a list, rather than an amount. */
const IN_PARTS = /^\d\d?\.\d\d?$|[.,]\d\d?[.,]\d/;
const CURRENCY_SIGN = /[€$£¥₹₽₩₺₴₪฿₫]/g;

/** Numbers that are typed in the text, where a slip changes the rule that users are told. */
export function lintNumbers(
  translation: AnalyzedMessage,
  expectation: Expectation,
): LintDiagnostic | undefined {
  const { source, isName } = expectation;
  if (isName) return undefined;
  return (
    lintDigits(translation, source) ??
    lintRange(translation, source) ??
    lintCurrency(translation, source)
  );
}

function lintDigits(
  translation: AnalyzedMessage,
  source: AnalyzedMessage,
): LintDiagnostic | undefined {
  if (!/\p{Nd}/u.test(source.text)) return undefined;
  const { name } = translation.language;
  const [original, own] = [listNumerals(source, name), listNumerals(translation, name)];
  const [lost, added] = [subtract(original, own), subtract(own, original)];
  const [first] = lost;
  if (!first) return undefined;

  const unexpected = added.find((each) => !isConverted(first, each, source.text));
  if (unexpected) {
    return (CONVERTIBLE.test(source.text) ? note : diagnose)(
      'changed-number',
      `The source says ${first.text}, and this says ${unexpected.text}. Use the number of the source.`,
    );
  }
  // The smallest numbers are mostly words. A placeholder can stand for an inline text's limit.
  const isReplaced = added.length > 0 || translation.shown.size > source.shown.size;
  if (isReplaced || first.values.some((value) => value <= 3)) return undefined;
  return note('changed-number', `The source says ${first.text}. Make sure that this says it too.`);
}

/** The forms for one number, such as "=1 {1 seat}", differ between languages, so they do not count. */
function listNumerals({ sentences }: AnalyzedMessage, language: string): Numeral[] {
  return sentences.flatMap(({ text, forms }) => {
    const own = forms.flatMap(({ choice, form }) =>
      choice.type === PLURAL ? ({ zero: 0, one: 1, two: 2 }[form] ?? Number(form.slice(1))) : [],
    );
    return readNumerals(text, language).filter(
      ({ values }) => !values.some((value) => own.includes(value)),
    );
  });
}

/** The numerals that `others` do not have in any reading. */
function subtract(numerals: Numeral[], others: Numeral[]): Numeral[] {
  const wholes = new Set(others.flatMap(({ values }) => values));
  const pieces = new Set(others.flatMap(({ text, parts }) => (IN_PARTS.test(text) ? parts : [])));
  const isKnown = (value: number): boolean => wholes.has(value) || pieces.has(value);
  return numerals.filter(
    ({ text, values, parts }) =>
      !values.some(isKnown) &&
      !(IN_PARTS.test(text) && parts.every((part) => part === 0 || isKnown(part))),
  );
}

function isConverted(from: Numeral, to: Numeral, source: string): boolean {
  const [a = 0, b = 0] = [from.values[0], to.values[0]];
  if (/^(19|20)\d\d$/.test(from.text) && CALENDAR_SHIFTS.includes(b - a)) return true;
  return DURATION.test(source) && TIME_FACTORS.some((each) => a === b * each || b === a * each);
}

/** "Between {max} and {min}". With more words between them, either order can be right. */
function lintRange(
  { sentences }: AnalyzedMessage,
  source: AnalyzedMessage,
): LintDiagnostic | undefined {
  if (source.shown.size < 2) return undefined;
  const findReversed = (all: AnalyzedMessage['sentences']): string[] | undefined => {
    for (const { text, slots } of all) {
      for (const [index, low] of slots.entries()) {
        const high = slots[index - 1];
        if (!high || !/^max/i.test(high.name) || !/^min/i.test(low.name)) continue;
        if (/^(\s?[\p{Pd}~～]\s?| \p{L}{1,3} |から|到|至)$/u.test(text.slice(high.at + 1, low.at)))
          return [low.name, high.name];
      }
    }
    return undefined;
  };
  const [low, high] = findReversed(sentences) ?? [];
  if (!low || findReversed(source.sentences)) return undefined;
  return diagnose('changed-number', `The range is reversed. Write {${low}} before {${high}}.`);
}

function lintCurrency(
  { text }: AnalyzedMessage,
  source: AnalyzedMessage,
): LintDiagnostic | undefined {
  const meant: string[] = source.text.match(CURRENCY_SIGN) ?? [];
  const said: string[] = (meant.length > 0 && text.match(CURRENCY_SIGN)) || [];
  const lost = meant.find((sign) => !said.includes(sign));
  const added = said.find((sign) => !meant.includes(sign));
  if (!lost || !added) return undefined;
  return diagnose(
    'changed-number',
    `The source has ${lost}, and this has ${added}. Write ${lost}.`,
  );
}
