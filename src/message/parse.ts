import { IntlMessageFormat } from 'intl-messageformat';

// intl-messageformat is ESM only, so its types cannot appear in our CJS declarations.
// These describe the part of its syntax tree that we read.
export const LITERAL = 0;
export const ARGUMENT = 1;
export const NUMBER = 2;
export const DATE = 3;
export const TIME = 4;
export const SELECT = 5;
export const PLURAL = 6;
export const POUND = 7;

export interface IcuSkeleton {
  type: 0 | 1;
  parsedOptions: object;
}

export interface StyledElement {
  type: typeof NUMBER | typeof DATE | typeof TIME;
  value: string;
  style?: string | IcuSkeleton | null;
}

export interface ChoiceElement {
  type: typeof SELECT | typeof PLURAL;
  value: string;
  options: Record<string, { value: Element[] }>;
  offset?: number;
  pluralType?: 'cardinal' | 'ordinal';
}

export type Element =
  | { type: typeof LITERAL; value: string }
  | { type: typeof ARGUMENT; value: string }
  | { type: typeof POUND }
  | StyledElement
  | ChoiceElement;

/** A message that is not ICU MessageFormat, or that uses a style we cannot render. */
export interface MessageSyntaxError extends SyntaxError {
  /** The parser's name for the fault, such as `MISSING_OTHER_CLAUSE`, or `INVALID_STYLE`. */
  kind: string;
  /** Where in the message the fault is. */
  offset: number;
}

const CAUSES: Record<string, string> = {
  EXPECT_ARGUMENT_CLOSING_BRACE: 'a "{" has no closing "}"',
  EMPTY_ARGUMENT: 'a placeholder has no name',
  MALFORMED_ARGUMENT: 'a placeholder is not one word in single braces, such as {min}',
  INVALID_ARGUMENT_TYPE: 'the type is not number, date, time, plural, selectordinal or select',
  MISSING_OTHER_CLAUSE: 'a plural or select has no "other" form',
};

const DATE_STYLES = ['short', 'medium', 'long', 'full'];
const NUMBER_STYLES = ['integer', 'percent'];

export const PLURAL_CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Parses an ICU message, in which `<` is ordinary text. Throws a `MessageSyntaxError`. */
export function parseMessage(text: string, language: string): Element[] {
  let elements: Element[];
  try {
    // Only a skeleton depends on the language, and building a locale costs more than a parse.
    const locale = text.includes('::') ? new Intl.Locale(language) : undefined;
    elements = IntlMessageFormat.__parse?.(text, { ignoreTag: true, locale }) as Element[];
  } catch (error) {
    const { message, location } = error as Error & { location?: { start: { offset: number } } };
    const cause = CAUSES[message] ?? message.toLowerCase().replaceAll('_', ' ');
    throw syntaxError(message, cause, location?.start.offset ?? 0);
  }
  for (const element of walk(elements)) assertRenderable(element, text);
  return elements;
}

/** Every element of a message, those inside plurals and selects included. */
export function* walk(elements: readonly Element[]): Generator<Element> {
  for (const element of elements) {
    yield element;
    if ('options' in element) {
      for (const option of Object.values(element.options)) yield* walk(option.value);
    }
  }
}

// The parser takes any word as a style or a plural form, and the formatter then ignores it.
function assertRenderable(element: Element, text: string): void {
  const refuse = (kind: string, word: string, valid: string[]): never => {
    const cause = `"${word}" is not one of ${valid.join(', ')}`;
    throw syntaxError(kind, cause, Math.max(0, text.indexOf(word)));
  };
  if (element.type === PLURAL) {
    for (const form of Object.keys(element.options)) {
      if (form[0] !== '=' && !PLURAL_CATEGORIES.includes(form)) {
        refuse('INVALID_PLURAL_FORM', form, PLURAL_CATEGORIES);
      }
    }
  } else if ('style' in element && typeof element.style === 'string') {
    const styles = element.type === NUMBER ? NUMBER_STYLES : DATE_STYLES;
    if (!styles.includes(element.style)) refuse('INVALID_STYLE', element.style, styles);
  } else if ('style' in element && element.style) {
    try {
      const { parsedOptions } = element.style as IcuSkeleton;
      if (element.type === NUMBER) new Intl.NumberFormat('en', parsedOptions);
      else new Intl.DateTimeFormat('en', parsedOptions);
    } catch (error) {
      throw syntaxError('INVALID_SKELETON', (error as Error).message, text.indexOf('::'));
    }
  }
}

function syntaxError(kind: string, cause: string, offset: number): MessageSyntaxError {
  return Object.assign(new SyntaxError(`${cause} (at character ${offset + 1})`), { kind, offset });
}
