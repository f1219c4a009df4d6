import { isIdentifier } from '../../../../registry/code.js';
import { diagnose, type LintDiagnostic, note } from '../diagnostic.js';
import { type AnalyzedMessage, type Expectation, toBareText } from '../expectation.js';
import { guessOtherLanguage } from '../languages/guess-language.js';
import { areRelated, toEnglishName } from '../languages/language.js';
import type { Notation } from '../notation.js';
import { listWords, SLOT } from '../sentences.js';

/** What no language translates: quotations, addresses, file names and code. */
const VERBATIM =
  /["“„«「`][^"“”„«»「」`\n]{1,80}["”“»」`]|(?<!\S)\S*?\w[@/_.=\\]{1,3}\w\S*|(?<!\S)--?\w\S*/gu;
const ENGLISH_GRAMMAR =
  /(?<!\S)(is|are|be|must|not|the|too|your?|this|please|enter|choose|select|required|invalid)(?!\p{L})/iu;
const PREAMBLE =
  /^((sure|certainly)[,!.] )?(here(['’]s| is) (the|your|a) )?(\w+ )?translat(ion|ed text)( (in|into|to) \w+)?:/i;

/** Text that is still in the language of the source, or is in a third one. */
export function lintLanguage(
  translation: AnalyzedMessage,
  expectation: Expectation,
): LintDiagnostic | undefined {
  const { code, source, isName, bareTexts } = expectation;
  const { language, text } = translation;
  if (text === code && isIdentifier(code) && (isName || text !== source.text))
    return diagnose('untranslated', 'This is the name of the message. Write its text.');
  if (!language.letter) return undefined;

  const isSameLanguage = language.name === source.language.name;
  const copies = (isSameLanguage || isName ? [] : translation.sentences).filter((sentence) =>
    bareTexts.has(toBareText(sentence.text)),
  );
  for (const sentence of copies) {
    const words = listProse(sentence.text);
    const describe = ({ nameForm }: Notation): string =>
      `${copies.length < translation.sentences.length ? `The ${nameForm(sentence.forms)}` : 'This'} is the same as the source.`;
    const isClose =
      language.script === source.language.script && areRelated(language.name, source.language.name);
    if (isSentence(sentence.text, words, language.letter) && (!isClose || isEnglish(source)))
      return diagnose('untranslated', (notation) => `${describe(notation)} Translate it.`);
    const isSuspect = words.length > 1 || words.some((word) => !language.letter?.test(word));
    if (isSuspect && words.some((word) => /^.\p{Ll}+$/u.test(word)))
      return note('untranslated', (notation) => `${describe(notation)} That is fine for a name.`);
  }
  return (
    (isSameLanguage || isName ? undefined : lintLeftovers(translation, expectation)) ??
    lintScript(translation, language.letter, expectation) ??
    lintVocabulary(translation, expectation)
  );
}

/** Text that stayed beside the translation: the source, or what a translation tool said about it. */
function lintLeftovers(
  { text, sentences }: AnalyzedMessage,
  { source, bareTexts }: Expectation,
): LintDiagnostic | undefined {
  const [preamble] = PREAMBLE.exec(text) ?? [];
  if (preamble && !/translat/i.test(source.text))
    return diagnose('untranslated', `Users would see "${preamble}". Delete it.`);
  // Without a word of grammar, the source may be a name or a title.
  if (!ENGLISH_GRAMMAR.test(text)) return undefined;
  const originals = [...bareTexts].filter(
    (bareText) =>
      bareText.split(' ').length > 2 && ENGLISH_GRAMMAR.test(bareText.replace(/\bthe\b/g, '')),
  );
  const hasSource = sentences.some((sentence) => {
    const bareText = ` ${toBareText(sentence.text.replace(VERBATIM, ' '))} `;
    return originals.some((original) => bareText.includes(` ${original} `));
  });
  if (!hasSource) return undefined;
  return diagnose(
    'untranslated',
    'This still has the text of the source. Keep only the translation.',
  );
}

const isEnglish = ({ language }: AnalyzedMessage): boolean => language.name === 'en';
const listProse = (text: string): string[] => listWords(text.replace(VERBATIM, ' '));
/** Names start with a capital in the scripts that have them. */
const isCommonWord = (word: string): boolean => word.length > 1 && !/\p{Lu}/u.test(word);

/** Whether a text is more than a name or a loan word, which many languages share. */
function isSentence(text: string, words: string[], letter: RegExp): boolean {
  const common = words.filter(isCommonWord);
  if (/^(required|invalid)$/i.test(words.join(' '))) return true;
  // Chinese and Japanese have no spaces, so a sentence is one long word.
  if (common.some((word) => /^\p{Lo}{6}/u.test(word) && !letter.test(word))) return true;
  if (common.length === 0 || !/\s/.test(text.trim())) return false;
  if (words.length > 1 && ENGLISH_GRAMMAR.test(text.replace(VERBATIM, ' '))) return true;
  const isForeign = common.every((word) => !letter.test(word));
  const isFinished = /[.!?。]$/.test(text) && !text.includes(SLOT);
  return common.length >= (isForeign ? 2 : 3) || (isFinished && words.length > 1);
}

function lintScript(
  { text, language, sentences }: AnalyzedMessage,
  letter: RegExp,
  expectation: Expectation,
): LintDiagnostic | undefined {
  for (const sentence of sentences) {
    if (letter.test(sentence.text)) continue;
    const words = listProse(sentence.text);
    const unknown = words.filter(
      (word) => word.length > 1 && !expectation.words.has(word.toLowerCase()),
    );
    if (!unknown.some((word) => /^.[^\p{Lu}]+$/u.test(word))) continue;
    // A name in Latin letters is normal in any language. One in a third script is not.
    const isName =
      !/[^\p{sc=Latin}\p{M}]/u.test(unknown.join('')) &&
      !(/[.!?]$/.test(text) && expectation.words.size > 1) &&
      !(/\p{L}\p{P}?\s+\p{L}/u.test(sentence.text) && words.some(isCommonWord));
    const isRegional =
      language.hasOtherScripts && /^[\p{sc=Latin}\p{sc=Cyrillic}]/u.test(unknown[0] ?? '');
    const isLanguageName = expectation.words.size === 1 && words.length === 1;
    return (isName || isRegional || isLanguageName ? note : diagnose)(
      'wrong-language',
      `This is not in the script of ${toEnglishName(language.locale)}. Make sure that it is in the right file.`,
    );
  }
  return undefined;
}

function lintVocabulary(
  { text, language }: AnalyzedMessage,
  { source }: Expectation,
): LintDiagnostic | undefined {
  const other = guessOtherLanguage(text, language, () => listProse(text), source.text);
  if (!other) return undefined;
  return diagnose(
    other === source.language.name ? 'untranslated' : 'wrong-language',
    `This looks like ${toEnglishName(other)}. Write it in ${toEnglishName(language.locale)}.`,
  );
}
