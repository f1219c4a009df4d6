import type { ParamFormat } from './param-types.js';
import {
  ARGUMENT,
  type Element,
  LITERAL,
  NUMBER,
  PLURAL,
  POUND,
  parseMessage,
  walk,
} from './parse.js';
import { quotedNames, type Signature } from './signature.js';

/** Why a message cannot be used. */
export interface MessageDiagnostic {
  rule: 'syntax' | 'quoted-param' | 'unknown-param';
  message: string;
}

/** A parsed message, ready to render for any region and time zone. */
export interface Template {
  elements: Element[];
  /** The params that it needs, `label` included. */
  params: string[];
  /** The plain placeholders. ICU prints those poorly, so each reads our text from a `slot`. */
  plain: { name: string; slot: string; format: ParamFormat | undefined }[];
}

/** Parses a message. `signature` is that of its key, where the key is known. */
export function toTemplate(
  text: string,
  language: string,
  signature: Signature | undefined,
): Template | MessageDiagnostic {
  let parsed: Element[];
  try {
    parsed = parseMessage(text, language);
  } catch (error) {
    return { rule: 'syntax', message: `It does not parse: ${(error as Error).message}.` };
  }
  const [swallowed] = swallowedParams(parsed, signature);
  if (swallowed) {
    const message = `An apostrophe turns {${swallowed}} into plain text. Write ’ or '' instead.`;
    return { rule: 'quoted-param', message };
  }

  const plain = new Map<string, Template['plain'][number]>();
  const rewrite = (element: Element, counted?: string): Element => {
    // As a number element, `#` keeps every digit of a bigint.
    if (element.type === POUND && counted) return { type: NUMBER, value: counted };
    if ('options' in element) {
      const inner = element.type === PLURAL && !element.offset ? element.value : undefined;
      const options = Object.entries(element.options).map(([form, { value }]) => [
        form,
        { value: value.map((child) => rewrite(child, inner)) },
      ]);
      return { ...element, options: Object.fromEntries(options) };
    }
    if (element.type !== ARGUMENT) return element;
    const name = element.value;
    const format = signature?.formats[name];
    const styled = signature?.params.get(name);
    if (styled && !format) return styled;
    plain.set(name, { name, slot: `{${name}}`, format });
    return { type: ARGUMENT, value: `{${name}}` };
  };
  const elements = parsed.map((element) => rewrite(element));
  return { elements, params: listParamNames(parsed), plain: [...plain.values()] };
}

/** The names of the params that a message uses. */
export function listParamNames(elements: readonly Element[]): string[] {
  const names = new Set<string>();
  for (const element of walk(elements)) {
    if (element.type !== LITERAL && element.type !== POUND) names.add(element.value);
  }
  return [...names];
}

/** Whether a translation of a key with this signature may use the param. */
export function offersParam(signature: Signature, name: string): boolean {
  return name === 'label' || signature.params.has(name);
}

/** The params that an apostrophe has turned into literal text, as in `L'{label}`. */
export function swallowedParams(
  elements: readonly Element[],
  signature: Signature | undefined,
): string[] {
  return quotedNames(elements).filter(
    (name) => !signature || (offersParam(signature, name) && !signature.quoted.has(name)),
  );
}
