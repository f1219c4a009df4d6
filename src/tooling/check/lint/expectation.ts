import { type ChoiceElement, type Element, LITERAL, POUND, walk } from '../../../message/ast.js';
import { parseMessage } from '../../../message/parse.js';
import { parseSignature, type Signature } from '../../../message/signature.js';
import { isIdentifier, splitCode } from '../../../registry/code.js';
import { getSources, type TranslationUnit } from '../../project/translation-unit.js';
import { getLanguage, type Language } from './languages/language.js';
import { listSentences, listWords, type Sentence } from './sentences.js';

/** A message, with what the rules need to know about it. */
export interface AnalyzedMessage {
  language: Language;
  elements: Element[];
  /** Its plurals and selects. */
  choices: ChoiceElement[];
  sentences: Sentence[];
  /** The text of all its sentences, one on each line. */
  text: string;
  /** The params whose value it shows. One that only picks a form is not among them. */
  shown: Set<string>;
}

/** What a key asks of its translations. */
export interface Expectation {
  code: string;
  signature: Signature;
  source: AnalyzedMessage;
  /** The words of the source, in lower case. */
  words: Set<string>;
  /** The words of each source sentence, as `toBareText` gives them. */
  bareTexts: Set<string>;
  /** The source is a name such as `errors.min_8`, so it says nothing about the right text. */
  isName: boolean;
  isLabel: boolean;
  /** For an inline text whose rule is not known. */
  allowsAnyParam: boolean;
}

export function analyzeMessage(elements: Element[], locale: string): AnalyzedMessage {
  const sentences = listSentences(elements);
  return {
    language: getLanguage(locale),
    elements,
    choices: [...walk(elements)].filter((element) => 'options' in element),
    sentences,
    text: sentences.map(({ text }) => text).join('\n'),
    shown: listShown(elements),
  };
}

export function buildExpectation(unit: Pick<TranslationUnit, 'key' | 'base'>): Expectation {
  const { code, inline, language, message } = unit.key;
  const sources = getSources(unit);
  const source = analyzeMessage(parseMessage(sources.at(-1)?.message ?? ''), language);
  return {
    code,
    signature: parseSignature(sources),
    source,
    words: new Set(listWords(source.text.toLowerCase())),
    bareTexts: new Set(source.sentences.map(({ text }) => toBareText(text))),
    isName: !!inline && isIdentifier(message),
    isLabel: !inline && splitCode(code).base === undefined,
    allowsAnyParam: !!inline && inline.placeholders === undefined,
  };
}

/** A text without its letter case, punctuation and placeholders. */
export const toBareText = (text: string): string => listWords(text.toLowerCase()).join(' ');

function listShown(elements: readonly Element[], counted = '', shown = new Set<string>()) {
  for (const element of elements) {
    if ('options' in element) {
      for (const { value } of Object.values(element.options))
        listShown(value, element.value, shown);
    } else if (element.type !== LITERAL) {
      shown.add(element.type === POUND ? counted : element.value);
    }
  }
  return shown;
}
