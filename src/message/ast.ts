import type { ParamFormat } from './param-types.js';

// The syntax tree of a message. It is plain data, and this module needs no parser.
export const LITERAL = 0;
export const ARGUMENT = 1;
export const NUMBER = 2;
export const DATE = 3;
export const TIME = 4;
export const SELECT = 5;
export const PLURAL = 6;
export const POUND = 7;

export const PLURAL_CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

export interface NumberOptions extends Intl.NumberFormatOptions {
  /** Multiplies the value. */
  scale?: number;
}

export interface StyledElement {
  type: typeof NUMBER | typeof DATE | typeof TIME;
  value: string;
  /** As it is written: a name such as `long`, or a skeleton such as `::currency/EUR`. */
  style?: string;
  /** What the style means to `Intl`. */
  intlOptions?: NumberOptions | Intl.DateTimeFormatOptions | undefined;
}

export interface ChoiceElement {
  type: typeof SELECT | typeof PLURAL;
  value: string;
  options: Record<string, { value: Element[] }>;
  offset?: number;
  pluralType?: Intl.PluralRuleType;
}

export interface ArgumentElement {
  type: typeof ARGUMENT;
  value: string;
  /** The format that the key gives this param. */
  format?: ParamFormat | undefined;
}

export type Element =
  | { type: typeof LITERAL; value: string }
  | { type: typeof POUND }
  | ArgumentElement
  | StyledElement
  | ChoiceElement;

/** Every element of a message, those inside plurals and selects included. */
export function* walk(elements: readonly Element[]): Generator<Element> {
  for (const element of elements) {
    yield element;
    if ('options' in element) {
      for (const option of Object.values(element.options)) yield* walk(option.value);
    }
  }
}

/** A copy of a message, in which `replace` has seen every element but the plurals and selects. */
export function mapElements(
  elements: readonly Element[],
  replace: (element: Element) => Element,
): Element[] {
  return elements.map((element) => {
    if (!('options' in element)) return replace(element);
    const options = Object.entries(element.options).map(([form, { value }]) => [
      form,
      { value: mapElements(value, replace) },
    ]);
    return { ...element, options: Object.fromEntries(options) };
  });
}

/** The names of the params that a message uses. */
export function listParamNames(elements: readonly Element[]): string[] {
  const names = [...walk(elements)].flatMap((element) =>
    element.type === LITERAL || element.type === POUND ? [] : element.value,
  );
  return [...new Set(names)];
}
