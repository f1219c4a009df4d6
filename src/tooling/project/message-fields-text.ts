// The text of one field: plain words, and placeholders such as `{left}`. Nothing in it is escaped.
import {
  ARGUMENT,
  type ArgumentElement,
  DATE,
  type Element,
  type LITERAL,
  NUMBER,
  type StyledElement,
  TIME,
} from '../../message/ast.js';
import type { Signature } from '../../message/signature.js';

/** The `#` of a plural. */
interface CountElement {
  type: 'count';
  value: string;
  offset: number;
}

type ValueElement = ArgumentElement | StyledElement | CountElement;
/** A part of one form of a message, which has no plural or select left in it. */
export type SentenceElement = ValueElement | Extract<Element, { type: typeof LITERAL }>;

/** One way to show a param. */
export interface Placeholder {
  /** Stands in braces in a field: `left`, `when:time` for a second style, `guests-1` for an offset. */
  name: string;
  param: string;
  /** What it is in a message, with its style. */
  icu: string;
  /** Set if it is the `#` of a plural with this offset. */
  offset: number | undefined;
}

/** What braces mean in the fields of one message. */
export interface Vocabulary {
  placeholders: Placeholder[];
  /** Names that the source shows in braces, as text. */
  quoted: ReadonlySet<string>;
}

const TYPE_NAMES = { [NUMBER]: 'number', [DATE]: 'date', [TIME]: 'time' };
// In right-to-left text, editors put direction marks inside the braces.
const BRACED_NAME = /\{[\s\u200e\u200f]*([^\s{},\u200e\u200f]+)[\s\u200e\u200f]*\}/g;

/** Any translation may use these, as they come from the path of an issue. */
export const isPathParam = (name: string): boolean => name === 'label' || name === 'position';

export const isKnownPlaceholder = (part: Placeholder, { placeholders }: Vocabulary): boolean =>
  isPathParam(part.name) || placeholders.includes(part);

/** Gives one placeholder to all the elements that render alike, such as `#` and `{n, number}`. */
export class PlaceholderTable {
  private readonly byRendering = new Map<string, Placeholder>();

  constructor(private readonly signature: Signature) {}

  list(): Placeholder[] {
    return [...this.byRendering.values()];
  }

  add(element: ValueElement): Placeholder {
    const rendering = this.describeRendering(element);
    const known = this.byRendering.get(rendering);
    if (known) return known;
    const param = element.value;
    const isNumber = rendering === `{${param}, number}`;
    const isPlain = rendering === this.describeRendering({ type: ARGUMENT, value: param });
    const placeholder = {
      name: this.findFreeName(element),
      param,
      icu: isNumber && isPlain ? `{${param}}` : printElement(element),
      offset: element.type === 'count' ? element.offset : isNumber ? 0 : undefined,
    };
    this.byRendering.set(rendering, placeholder);
    return placeholder;
  }

  /** A plain placeholder takes its style from the source. */
  private describeRendering(element: ValueElement): string {
    const { params, formats } = this.signature;
    const inherits = element.type === ARGUMENT && !formats[element.value];
    return printElement((inherits && params.get(element.value)) || element);
  }

  private findFreeName(element: ValueElement): string {
    const { type, value } = element;
    if (type === 'count' && element.offset) return `${value}-${element.offset}`;
    const kind = type === ARGUMENT ? 'text' : TYPE_NAMES[type === 'count' ? NUMBER : type];
    const taken = new Set(this.list().map(({ name }) => name));
    let name = taken.has(value) ? `${value}:${kind}` : value;
    for (let count = 2; taken.has(name); count++) name = `${value}:${kind}${count}`;
    return name;
  }
}

function printElement(element: ValueElement): string {
  const { value } = element;
  if (element.type === ARGUMENT) return `{${value}}`;
  if (element.type === 'count')
    return element.offset ? `#${value}-${element.offset}` : `{${value}, number}`;
  const { type, style } = element;
  if (!style) return `{${value}, ${TYPE_NAMES[type]}}`;
  return `{${value}, ${TYPE_NAMES[type]}, ${style}}`;
}

/**
 * Splits a field's text into words and placeholders. An unknown name in braces is a placeholder
 * too, so that the lint rules report it. Other braces are text.
 */
export function splitField(
  text: string,
  { placeholders, quoted }: Vocabulary,
): (string | Placeholder)[] {
  const parts: (string | Placeholder)[] = [];
  let end = 0;
  for (const { 0: whole, 1: name = '', index } of text.matchAll(BRACED_NAME)) {
    const known = placeholders.find((each) => each.name === name);
    if (!known && (quoted.has(name) || !/^[\p{L}\p{M}\p{N}_]+$/u.test(name))) continue;
    parts.push(
      text.slice(end, index),
      known ?? { name, param: name, icu: `{${name}}`, offset: undefined },
    );
    end = index + whole.length;
  }
  return [...parts, text.slice(end)].filter((part) => part !== '');
}

export const hasStrayBrace = (text: string, vocabulary: Vocabulary): boolean =>
  splitField(text, vocabulary).some((part) => typeof part === 'string' && /[{}]/.test(part));

/** Writes a field's text as ICU. `plural` is the one that directly encloses it, if any. */
export function fieldToIcu(
  text: string,
  vocabulary: Vocabulary,
  plural?: { param: string; offset: number },
): string {
  const special = plural ? /[{}#][{}#']*|'(?=['{}#<>]|$)/g : /[{}][{}']*|'(?=['{}<>]|$)/g;
  const quote = (run: string): string => (run === "'" ? "''" : `'${run.replaceAll("'", "''")}'`);
  return splitField(text, vocabulary)
    .map((part) => {
      if (typeof part === 'string') return part.replace(special, quote);
      return part.param === plural?.param && part.offset === plural.offset ? '#' : part.icu;
    })
    .join('');
}
