import { ARGUMENT, type Element, LITERAL, mapElements } from './ast.js';
import { parseMessage } from './parse.js';
import { quotedNames, type Signature } from './signature.js';

/** Why a message cannot be used. */
export interface MessageDiagnostic {
  rule: 'syntax' | 'quoted-param' | 'unknown-param';
  message: string;
}

/**
 * Parses a translation, and formats its plain placeholders as the source does. `signature` is
 * that of its key, where the key is known. `plainSource` is the inline text that it
 * translates, whose braces it may repeat. The result is plain data, for `compileMessage`.
 */
export function parseTemplate(
  text: string,
  signature: Signature | undefined,
  plainSource = '',
): Element[] | MessageDiagnostic {
  let elements: Element[];
  try {
    elements = parseMessage(text);
  } catch (error) {
    return { rule: 'syntax', message: `It does not parse: ${(error as Error).message}.` };
  }
  const literal = quotedNames([{ type: LITERAL, value: plainSource }]);
  const swallowed = swallowedParams(elements, signature).find((name) => !literal.includes(name));
  if (swallowed) {
    const message = `An apostrophe turns {${swallowed}} into plain text. Write ’ or '' instead.`;
    return { rule: 'quoted-param', message };
  }
  return mapElements(elements, (element) => {
    if (element.type !== ARGUMENT) return element;
    const format = signature?.formats[element.value];
    return format ? { ...element, format } : (signature?.params.get(element.value) ?? element);
  });
}

/** Whether a translation of a key with this signature may use the param. */
export function offersParam(signature: Signature, name: string): boolean {
  return name === 'label' || name === 'position' || signature.params.has(name);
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
