// Which forms of a message a language needs, and which words a message has for each.
import {
  type ChoiceElement,
  type Element,
  PLURAL_CATEGORIES,
  POUND,
  SELECT,
  walk,
} from '../../message/ast.js';
import { getPluralRules } from '../../message/plural-rules.js';
import type { SentenceElement } from './message-fields-text.js';

/** A param that chooses between forms. */
export interface Selector {
  param: string;
  type: 'select' | 'plural' | 'selectordinal';
  offset: number;
  forms: Form[];
  /** False if the message can do without it while all its forms read alike. */
  isKept: boolean;
}

export interface Form {
  /** As in ICU: `few`, `=0`, or a branch of a select. */
  name: string;
  /** Values of the param that choose this plural form. */
  examples: number[];
  /** Only the translation has it, so it goes when its text is deleted. */
  isOptional: boolean;
}

const WHOLE_NUMBERS = Array.from({ length: 201 }, (_, index) => index);
const RARE_NUMBERS = [0.5, 1.5, 2.5, 1_000_000, 2_000_000];

const isExact = (form: string): boolean => form[0] === '=';

function getType({ type, pluralType }: ChoiceElement): Selector['type'] {
  if (type === SELECT) return 'select';
  return pluralType === 'ordinal' ? 'selectordinal' : 'plural';
}

function getCategory(value: number, { type, offset }: Omit<Selector, 'forms'>, locale: string) {
  const rules = getPluralRules(locale, type === 'plural' ? 'cardinal' : 'ordinal');
  return PLURAL_CATEGORIES[rules.select(value - offset)] as string;
}

const listChoices = (elements: readonly Element[]): ChoiceElement[] =>
  [...walk(elements)].filter((element) => 'options' in element);

/**
 * The selectors of a source and its translation, outermost first. `undefined` if they cannot be
 * nested: a param chooses in two ways, or two plurals have an offset.
 */
export function listSelectors(
  source: readonly Element[],
  translation: readonly Element[],
  locale: string,
  addedPlurals: readonly string[],
): Selector[] | undefined {
  const [inSource, inTranslation] = [listChoices(source), listChoices(translation)];
  const all = [...inSource, ...inTranslation];
  const selectors: Selector[] = [];
  for (const param of new Set([...all.map(({ value }) => value), ...addedPlurals])) {
    const uses = all.filter(({ value }) => value === param);
    const [type = 'plural', otherType] = new Set(uses.map(getType));
    const [offset = 0, otherOffset] = new Set(uses.map((use) => use.offset ?? 0));
    if (otherType || otherOffset !== undefined) return undefined;

    const [wanted = [], present = []] = [inSource, inTranslation].map((choices) =>
      choices.flatMap(({ value, options }) => (value === param ? Object.keys(options) : [])),
    );
    const isKept = present.length > 0 || translation.length === 0;
    const selector = { param, type, offset, isKept };
    const forms =
      type === 'select'
        ? listBranches(wanted, present)
        : listPluralForms(selector, wanted, present, locale);
    selectors.push({ ...selector, forms, isKept: offset !== 0 || (isKept && forms.length > 1) });
  }
  if (selectors.filter(({ offset }) => offset !== 0).length > 1) return undefined;
  // Only the innermost plural can write `#`, and an offset has no other spelling.
  const depth = ({ type, offset }: Selector): number => (type === 'select' ? 0 : offset ? 2 : 1);
  return selectors.sort((a, b) => depth(a) - depth(b));
}

function listBranches(wanted: string[], present: string[]): Form[] {
  const names = new Set([...wanted, ...present].filter((name) => name !== 'other')).add('other');
  return Array.from(names, (name) => ({
    name,
    examples: [],
    isOptional: name !== 'other' && !wanted.includes(name),
  }));
}

function listPluralForms(
  selector: Omit<Selector, 'forms'>,
  wanted: string[],
  present: string[],
  locale: string,
): Form[] {
  const listValues = (category: string, counts: number[]): number[] =>
    counts
      .map((count) => count + selector.offset)
      .filter((value) => getCategory(value, selector, locale) === category);
  // Arabic's `zero` does the job of the source's `=0`.
  const isCovered = (exact: string): boolean =>
    present.some((form) => `=${listValues(form, WHOLE_NUMBERS)}` === exact);
  const exact = [...new Set([...wanted.filter((form) => !isCovered(form)), ...present])]
    .filter(isExact)
    .map((name) => ({
      name,
      examples: [Number(name.slice(1))],
      isOptional: !wanted.includes(name),
    }))
    .sort((a, b) => Number(a.examples[0]) - Number(b.examples[0]));

  const isFree = (value: number): boolean => !exact.some(({ name }) => name === `=${value}`);
  const categories = PLURAL_CATEGORIES.flatMap((name) => {
    const whole = listValues(name, WHOLE_NUMBERS).filter(isFree);
    const isNeeded = whole.length > 0 || name === 'other';
    if (!isNeeded && !present.includes(name)) return [];
    const examples = whole.length > 0 ? pickExamples(whole) : listValues(name, RARE_NUMBERS);
    return { name, examples: examples.slice(0, 4), isOptional: !isNeeded };
  });
  return [...exact, ...categories];
}

/** The first three, and one from beyond the first gap: 2, 3, 4, 22. */
function pickExamples(values: number[]): number[] {
  const afterGap = values.find((value, index) => index > 2 && value - 1 !== values[index - 1]);
  return [...values.slice(0, 3), ...(afterGap === undefined ? values.slice(3, 4) : [afterGap])];
}

/** Names the option of a choice that gives a form's words, if it has one. */
export type ChooseOption = (choice: ChoiceElement, form: Form, selector: Selector) => string;

/** For a translation. An exact number reads as its category until it has words of its own. */
export const chooseSameForm =
  (locale: string): ChooseOption =>
  ({ options }, { name, examples: [value = 0] }, selector) =>
    selector.type !== 'select' && isExact(name) && !Object.hasOwn(options, name)
      ? getCategory(value, selector, locale)
      : name;

/** For a text in another language, whose categories stand for other numbers. */
export const chooseByExample =
  (language: string): ChooseOption =>
  ({ options }, { name, examples }, selector) => {
    if (selector.type === 'select' || name === 'other') return name;
    const value = examples.find((each) => each === 1 + selector.offset) ?? examples.at(-1);
    if (value === undefined) return name;
    const isOnlyValue = examples.length === 1 && Object.hasOwn(options, `=${value}`);
    return isOnlyValue ? `=${value}` : getCategory(value, selector, language);
  };

/** The sentence that a message has for one form of each selector. */
export function toSentence(
  message: readonly Element[],
  selectors: readonly Selector[],
  forms: readonly Form[],
  choose: ChooseOption,
): { elements: SentenceElement[]; lacksForm: boolean } {
  let lacksForm = false;
  const flatten = (elements: readonly Element[], parent?: ChoiceElement): SentenceElement[] =>
    elements.flatMap((element): SentenceElement | SentenceElement[] => {
      if (element.type === POUND)
        return { type: 'count', value: parent?.value ?? '', offset: parent?.offset ?? 0 };
      if (!('options' in element)) return element;
      const index = selectors.findIndex(({ param }) => param === element.value);
      const [form, selector] = [forms[index] as Form, selectors[index] as Selector];
      const name = choose(element, form, selector);
      const hasOption = Object.hasOwn(element.options, name);
      lacksForm ||= !hasOption && !form.isOptional && !isExact(form.name);
      return flatten(element.options[hasOption ? name : 'other']?.value ?? [], element);
    });
  return { elements: flatten(message), lacksForm };
}
