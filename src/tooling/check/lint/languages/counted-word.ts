import type { AnalyzedMessage } from '../expectation.js';
import { getEverydayForms } from '../plural-forms.js';
import { readAround } from '../sentences.js';

/** The word after a number. One with an optional ending, as in "place(s)", fits every number. */
const NEXT_WORD = /^\s+(\p{L}[\p{L}\p{M}]*)(?![\p{L}\p{M}(/·-])(\.?)/u;
/** Most words this short are units or prepositions. These are nouns. */
const SHORT_NOUN =
  /^(dn[iíyůe]|den|dan|lat|let|rok|дн[яіи]|дан|ден|лет|год|час|раз|рік|ani|ore|ans|يوم|حرف|ملف|יום)$/u;
/** Longer words that never change: units, abbreviations, conjunctions and adverbs. */
const FIXED_WORD =
  /^(euro|eiro|евро|євро|אירו|יורו|يورو|kbit|mbit|симв|байт|проц|albo|oraz|więcej|nebo|alebo|arba|više|либо|более|больше|всего|spośród|dintre|מתוך|לפחות|ומעלה|menos|mais|plus|moins|fois|mois|dans|sans|sous|après|vers|pays|tras|após|less|\p{L}+chen|wagen|posten|hinzu|binnen|open|tussen)$/iu;
const ALSO_ABBREVIATION = /^(знак|znak|час|год|godz|элем|elem|karakt|simb|caract)$/;
/** In a language with two forms, many nouns are the same in both. These endings are surely plural. */
const PLURAL_ENDINGS: Record<string, RegExp> = {
  ca: /s$/,
  da: /er$/,
  de: /^\p{Lu}.*(e|[^h]en|s|äste|änder|ücher|örter|inder|ilder|elder)$/u,
  el: /(ες|εις|ία|τα)$/,
  en: /[^su]s$/,
  es: /s$/,
  fr: /(s|aux)$/,
  gl: /s$/,
  it: /(i|tte|ole)$/,
  nb: /er$/,
  nl: /(s|en)$/,
  pt: /s$/,
  sv: /[aeo]r$/,
};
const HAS_PLURAL_NOUNS = /^(ar|be|bs|cs|he|hr|lt|lv|pl|ro|ru|sk|sl|sr|uk)$/;

/** The word that a number counts, if the language may have to change it with the number. */
export function findCountedWord(
  name: string,
  { sentences, language }: AnalyzedMessage,
): { word: string; mustChange: boolean } | undefined {
  if (language.keepsSingular || getEverydayForms(language.locale).size < 2) return undefined;
  for (const sentence of sentences) {
    for (const slot of sentence.slots) {
      if (slot.name !== name) continue;
      const { before, after } = readAround(sentence, slot);
      // Romanian puts "de" before the noun from 20 on.
      const rest = language.name === 'ro' ? after.replace(/^\s+de\b/, '') : after;
      const [, word, dot] = NEXT_WORD.exec(rest) ?? [];
      if (!word || isFixed(word)) continue;
      const mayBeAbbreviation = !!dot && ALSO_ABBREVIATION.test(word);
      const isPlural =
        HAS_PLURAL_NOUNS.test(language.name) || !!PLURAL_ENDINGS[language.name]?.test(word);
      return { word, mustChange: isPlural && !mayBeAbbreviation && !/:\s*$/.test(before) };
    }
  }
  return undefined;
}

function isFixed(word: string): boolean {
  if (word.length <= 3) return !SHORT_NOUN.test(word);
  return FIXED_WORD.test(word) || /\p{Lu}$/u.test(word);
}
