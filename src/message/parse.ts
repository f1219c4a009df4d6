// The parser of intl-messageformat. Its own entry would add a formatter that we do not use.
import { parse } from '@formatjs/icu-messageformat-parser';
import {
  DATE,
  type Element,
  NUMBER,
  PLURAL,
  PLURAL_CATEGORIES,
  type StyledElement,
  TIME,
  walk,
} from './ast.js';
import { listStyleNames, toIntlOptions } from './styles.js';

/** A message that is not ICU MessageFormat, or that uses a style we cannot render. */
export interface MessageSyntaxError extends SyntaxError {
  /** The parser's name for the error, such as `MISSING_OTHER_CLAUSE`, or `INVALID_STYLE`. */
  kind: string;
  /** Where in the message the error is. */
  offset: number;
}

const CAUSES: Record<string, string> = {
  EXPECT_ARGUMENT_CLOSING_BRACE: 'a "{" has no closing "}"',
  EMPTY_ARGUMENT: 'a placeholder has no name',
  MALFORMED_ARGUMENT: 'a placeholder is not one word in single braces, such as {min}',
  INVALID_ARGUMENT_TYPE: 'the type is not number, date, time, plural, selectordinal or select',
  MISSING_OTHER_CLAUSE: 'a plural or select has no "other" form',
};

/** Parses an ICU message, in which `<` is ordinary text. Throws a `MessageSyntaxError`. */
export function parseMessage(text: string): Element[] {
  let elements: Element[];
  try {
    elements = parse(text, { ignoreTag: true }) as Element[];
  } catch (error) {
    const { message, location } = error as Error & { location?: { start: { offset: number } } };
    const cause = CAUSES[message] ?? message.toLowerCase().replaceAll('_', ' ');
    throw syntaxError(message, cause, location?.start.offset ?? 0);
  }
  for (const element of walk(elements)) {
    if (element.type === PLURAL) {
      const forms = Object.keys(element.options).filter((form) => form[0] !== '=');
      for (const form of forms) assertOneOf(form, PLURAL_CATEGORIES, 'INVALID_PLURAL_FORM', text);
    } else if (element.type === NUMBER || element.type === DATE || element.type === TIME) {
      element.intlOptions = toIntlOptions(element);
      assertStyle(element, text);
    }
  }
  return elements;
}

function assertStyle({ type, style, intlOptions }: StyledElement, text: string): void {
  if (typeof style === 'string') {
    assertOneOf(style, listStyleNames(type), 'INVALID_STYLE', text);
  } else if (style) {
    try {
      if (type === NUMBER) new Intl.NumberFormat('en', intlOptions);
      else new Intl.DateTimeFormat('en', intlOptions);
    } catch (error) {
      throw syntaxError('INVALID_SKELETON', (error as Error).message, text.indexOf('::'));
    }
  }
}

/** The parser takes any word as a style or a plural form, which would then have no effect. */
function assertOneOf(word: string, valid: string[], kind: string, text: string): void {
  if (valid.includes(word)) return;
  throw syntaxError(kind, `"${word}" is not one of ${valid.join(', ')}`, text.indexOf(word));
}

function syntaxError(kind: string, cause: string, offset: number): MessageSyntaxError {
  return Object.assign(new SyntaxError(`${cause} (at character ${offset + 1})`), { kind, offset });
}
