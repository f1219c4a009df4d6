import {
  type ChoiceElement,
  DATE,
  type Element,
  LITERAL,
  POUND,
  TIME,
} from '../../../message/ast.js';

/** Stands for a placeholder in a sentence's text. */
export const SLOT = '\ufffc';
/** Keeps the work linear in the length of a message. */
const MAX_SENTENCES = 64;

/** A place where a param's value appears. */
export interface Slot {
  name: string;
  element: Element;
  /** Its index in the sentence's text. */
  at: number;
}

/** One text that a message can give: it has one form of each plural and select. */
export interface Sentence {
  text: string;
  slots: Slot[];
  forms: { choice: ChoiceElement; form: string }[];
}

export function listSentences(elements: readonly Element[]): Sentence[] {
  return extend([{ text: '', slots: [], forms: [] }], elements, '', MAX_SENTENCES);
}

function extend(
  starts: Sentence[],
  elements: readonly Element[],
  counted: string,
  limit: number,
): Sentence[] {
  let sentences = starts;
  for (const element of elements) {
    if ('options' in element) {
      sentences = branch(sentences, element, limit);
      continue;
    }
    for (const sentence of sentences) {
      if (element.type !== LITERAL) {
        const name = element.type === POUND ? counted : element.value;
        sentence.slots.push({ name, element, at: sentence.text.length });
      }
      sentence.text += element.type === LITERAL ? element.value : SLOT;
    }
  }
  return sentences;
}

function branch(starts: Sentence[], choice: ChoiceElement, limit: number): Sentence[] {
  const result: Sentence[] = [];
  for (const start of starts) {
    const earlier = start.forms
      .slice(0, MAX_SENTENCES)
      .find((each) => each.choice.value === choice.value && each.choice.type === choice.type);
    // Two blocks on one param choose together, as in "{n, plural, …is…are} {n, plural, …}".
    const names = Object.keys(choice.options);
    const same = earlier && names.includes(earlier.form) ? [earlier.form] : undefined;
    const fits = (form: string): boolean =>
      !earlier || form === 'other' || !Object.hasOwn(earlier.choice.options, form);
    const forms = same ?? names.filter(fits);
    for (const form of forms) {
      if (result.length >= limit) return result;
      const sentence =
        forms.length === 1
          ? start
          : { text: start.text, slots: [...start.slots], forms: [...start.forms] };
      sentence.forms.push({ choice, form });
      const inner = choice.options[form]?.value ?? [];
      result.push(...extend([sentence], inner, choice.value, limit - result.length));
    }
  }
  return result;
}

export const shows = ({ slots }: Sentence, name: string): boolean =>
  slots.some((slot) => slot.name === name);

export const isDateOrTime = (element?: Element): boolean =>
  element?.type === DATE || element?.type === TIME;

export const listWords = (text: string): string[] => text.match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];

/** The few characters on each side of a placeholder. */
export function readAround({ text }: Sentence, { at }: Slot): { before: string; after: string } {
  return { before: text.slice(Math.max(0, at - 24), at), after: text.slice(at + 1, at + 41) };
}
