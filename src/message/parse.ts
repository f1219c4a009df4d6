// Reads what intl-messageformat reads, which a test compares. Its parser is three times the size.
import {
  ARGUMENT,
  type ChoiceElement,
  DATE,
  type Element,
  LITERAL,
  NUMBER,
  PLURAL,
  PLURAL_CATEGORIES,
  POUND,
  SELECT,
  type StyledElement,
  TIME,
} from './ast.js';
import { listStyleNames, toIntlOptions } from './styles.js';
import { type SyntaxErrorKind, syntaxError } from './syntax-error.js';

export type { MessageSyntaxError } from './syntax-error.js';

const TYPES = ['number', 'date', 'time', 'plural', 'selectordinal', 'select'];

const SPACE = /\p{Pattern_White_Space}*/uy;
const NAME = /[^\p{White_Space}\p{Pattern_Syntax}]*/uy;
const OFFSET = /offset:\p{Pattern_White_Space}*[+-]?\d+/uy;
const STYLE = /('[^']*'|[^'}])*/y;
/** An apostrophe quotes only where syntax follows it, and `#` is syntax only in a plural. */
const QUOTED = /'[{}<>](''|[^'])*'?/y;
const QUOTED_IN_PLURAL = /'[{}<>#](''|[^'])*'?/y;
const PLAIN = /''|.[^{}#']*/sy;

const notOneOf = (word: string, valid: string[], kind: SyntaxErrorKind, offset: number): Error =>
  syntaxError(kind, offset, `"${word}" is not one of ${valid.join(', ')}`);

/** Parses an ICU message, in which `<` is ordinary text. Throws a `MessageSyntaxError`. */
export function parseMessage(text: string): Element[] {
  let at = 0;
  /** A wrong style or form waits, as a mistake in the braces after it may be its cause. */
  let mistake: Error | undefined;

  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0] ?? '';
    at += found.length;
    return found;
  }

  /** Takes a sign, if it is next after any space. */
  function skip(sign: string): boolean {
    take(SPACE);
    if (text[at] !== sign) return false;
    at++;
    return true;
  }

  function takeName(): string {
    take(SPACE);
    return take(NAME);
  }

  function close(start: number): void {
    if (!skip('}')) throw syntaxError('unclosed', start, 'a "{" has no closing "}"');
  }

  const missing = (part: string): Error => syntaxError('other', at, `${part} is missing`);

  function readSequence(parent?: ChoiceElement['type']): Element[] {
    const elements: Element[] = [];
    while (at < text.length && !(parent && text[at] === '}')) {
      if (text[at] === '{') elements.push(readArgument());
      else if (parent === PLURAL && text[at] === '#' && skip('#')) elements.push({ type: POUND });
      else {
        const quoted = take(parent === PLURAL ? QUOTED_IN_PLURAL : QUOTED);
        const value = quoted ? quoted.replace(/'('?)/g, '$1') : take(PLAIN).replace("''", "'");
        const last = elements.at(-1);
        if (last?.type === LITERAL) last.value += value;
        else elements.push({ type: LITERAL, value });
      }
    }
    return elements;
  }

  function readArgument(): Element {
    const start = at++;
    const value = takeName();
    if (skip('}')) {
      if (value) return { type: ARGUMENT, value };
      throw syntaxError('no name', start, 'a placeholder has no name');
    }
    const hasType = value && skip(',');
    take(SPACE);
    if (at === text.length) close(start);
    if (!hasType)
      throw syntaxError(
        'malformed',
        start,
        'a placeholder is not one word in single braces, such as {min}',
      );
    const typeStart = at;
    const keyword = take(NAME);
    if (!keyword) throw missing('a type');
    const index = TYPES.indexOf(keyword);
    if (index < 0) throw notOneOf(keyword, TYPES, 'invalid type', typeStart);
    const type = ([NUMBER, DATE, TIME] as const)[index];
    const element = type ? readStyle({ type, value }) : readChoice(value, keyword);
    close(start);
    return element;
  }

  function readStyle(element: StyledElement): StyledElement {
    const hasStyle = skip(',');
    take(SPACE);
    const start = at;
    if (hasStyle) {
      element.style = take(STYLE).trimEnd();
      if (!element.style) throw missing('a style');
      const names = listStyleNames(element.type);
      if (!element.style.startsWith('::') && !names.includes(element.style)) {
        mistake ??= notOneOf(element.style, names, 'invalid style', start);
      }
    }
    try {
      element.intlOptions = toIntlOptions(element);
    } catch (error) {
      mistake ??= syntaxError('invalid skeleton', start, (error as Error).message);
    }
    return element;
  }

  function readChoice(value: string, keyword: string): ChoiceElement {
    const type = keyword === 'select' ? SELECT : PLURAL;
    if (!skip(',')) throw missing('a ","');
    take(SPACE);
    const offset = type === PLURAL && take(OFFSET).replace(/[^\d-]/g, '');
    const options = new Map<string, { value: Element[] }>();
    for (;;) {
      take(SPACE);
      const start = at;
      const form = take(NAME) || (type === PLURAL && take(/=[+-]?\d+/y));
      if (!form) break;
      if (options.has(form)) throw syntaxError('other', start, `"${form}" is there twice`);
      if (type === PLURAL && form[0] !== '=' && !PLURAL_CATEGORIES.includes(form)) {
        mistake ??= notOneOf(form, PLURAL_CATEGORIES, 'invalid form', start);
      }
      if (!skip('{')) throw missing('a "{"');
      const brace = at - 1;
      options.set(form, { value: readSequence(type) });
      close(brace);
    }
    if (options.size === 0) throw missing('a form');
    if (!options.has('other'))
      throw syntaxError('no other form', at, `a ${keyword} has no "other" form`);
    const choice: ChoiceElement = { type, value, options: Object.fromEntries(options) };
    if (type === SELECT) return choice;
    return {
      ...choice,
      offset: Number(offset),
      pluralType: keyword === 'plural' ? 'cardinal' : 'ordinal',
    };
  }

  const elements = readSequence();
  if (mistake) throw mistake;
  return elements;
}
