import {
  DATE,
  type Element,
  LITERAL,
  NUMBER,
  PLURAL,
  POUND,
  type StyledElement,
  TIME,
  walk,
} from './ast.js';
import type { ParamFormat } from './param-types.js';
import { parseMessage } from './parse.js';

/** The source text of a key. */
export interface SourceMessage {
  readonly message: string;
  readonly formats?: Readonly<Record<string, ParamFormat | undefined>> | undefined;
}

/** What a source message offers to its translations. */
export interface Signature {
  /** Each param, with the element that formats it in the source, if one does. */
  params: Map<string, StyledElement | undefined>;
  formats: Readonly<Record<string, ParamFormat | undefined>>;
  /** Names that the source itself shows in literal braces. */
  quoted: Set<string>;
}

/** Reads sources together: a field's wording has the params of its key as well as its own. */
export function parseSignature(sources: readonly SourceMessage[]): Signature {
  const params: Signature['params'] = new Map();
  const quoted = new Set<string>();
  for (const { message } of sources) {
    const elements = parseMessage(message);
    for (const name of quotedNames(elements)) quoted.add(name);
    for (const element of walk(elements)) {
      if (element.type === LITERAL || element.type === POUND) continue;
      const { type, value } = element;
      if (type === NUMBER || type === DATE || type === TIME) {
        if (!params.get(value)?.style) params.set(value, element);
      } else if (!params.get(value)) {
        params.set(value, type === PLURAL ? { type: NUMBER, value } : undefined);
      }
    }
  }
  const formats = Object.assign(Object.create(null), ...sources.map((source) => source.formats));
  return { params, formats, quoted };
}

/** Names that look like placeholders but are literal text, as an apostrophe precedes them. */
export function quotedNames(elements: readonly Element[]): string[] {
  return [...walk(elements)].flatMap((element) =>
    element.type === LITERAL
      ? Array.from(element.value.matchAll(/\{\s*([^\s{},]+)\s*[,}]/g), ([, name]) => name as string)
      : [],
  );
}
