import { areRelated, type Language } from './language.js';

/** The small letters beyond ASCII, for languages that have some beyond Latin-1. */
const EASTERN: Record<string, string> = {
  pl: 'ąćęłńóśźż',
  cs: 'áčďéěíňóřšťúůýž',
  sk: 'áäčďéíĺľňóôŕšťúýž',
  hr: 'čćđšž',
  sl: 'čćđšž',
  hu: 'áéíóöőúüű',
  ro: 'ăâîșşțţ',
  tr: 'âçğıîöşûü',
  lt: 'ąčęėįšųūž',
  lv: 'āčēģīķļņšūž',
};
/** Their own words need no letter beyond Latin-1, apart from œ, š and ž. */
const WESTERN = /^(ca|da|de|en|es|et|fi|fr|gl|id|is|it|ms|nb|nl|nn|no|pt|sv)$/;
const EASTERN_LETTER = /(?![œšž])[\u0100-\u021b]/;

/** What a language's letters become when its Windows code page is read as the Western one. */
const MISREAD: Record<string, RegExp> = {
  pl: /[æêñœŸ]|\p{L}[³¹¿]\p{L}/u,
  cs: /[èìïòøù]/,
  sk: /[èïòå]|\p{L}¾\p{L}/u,
  hr: /[èæð]/,
  sl: /[èæð]/,
  hu: /[õû]/,
  ro: /[ãþ]|\p{L}º\p{L}/u,
  tr: /[ðýþ]/,
  lt: /[àèæëáðøûþ]/,
  lv: /[âèçìîíïòðûþ]/,
};

/** Names and quoted loan words keep their own letters, so only other words are evidence. */
const isOwnWord = (word: string, source: string): boolean =>
  /^[^\p{Lu}]{2}/u.test(word) && !source.includes(word);

/** A word such as Polish "zamkniêty", if there are several and no letter is left undamaged. */
export function findMisreadWord(
  text: string,
  { name }: Language,
  source: string,
): string | undefined {
  const misread = MISREAD[name];
  if (!misread?.test(text) || EASTERN_LETTER.test(text)) return undefined;
  const words = (text.match(/[\p{L}³¹¿¾]+/gu) ?? []).filter(
    (word) => misread.test(word) && isOwnWord(word, source),
  );
  // A French loan such as "crème fraîche" has some of the same letters.
  const isLoan = /^[a-zàâçèéêîïôùû]+$/.test(words.join('')) && words.length < 3;
  return new Set(words).size > 1 && !isLoan ? words[0] : undefined;
}

/** The language whose alphabet a text is in, if several of its words do not fit the expected one. */
export function guessByAlphabet(
  text: string,
  { name }: Language,
  listProse: () => string[],
  source: string,
): string | undefined {
  const own = EASTERN[name] ?? (WESTERN.test(name) ? '' : undefined);
  if (own === undefined || !EASTERN_LETTER.test(text)) return undefined;
  const isForeign = (letter: string): boolean =>
    EASTERN_LETTER.test(letter) && !own.includes(letter);
  if (![...text.toLowerCase()].some(isForeign)) return undefined;
  const prose = listProse();
  const foreign = prose.filter((word) => isOwnWord(word, source) && [...word].some(isForeign));
  if (foreign.length < Math.max(2, prose.length / 5)) return undefined;
  const letters = text.match(/(?![a-z])\p{Ll}/gu) ?? [];
  return Object.entries(EASTERN).find(
    ([other, alphabet]) =>
      !areRelated(name, other) && letters.every((each) => alphabet.includes(each)),
  )?.[0];
}
