import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { MAX_CATALOG_DEPTH } from '../catalog/entries.js';
import { type FilePosition, InputError, positionsIn, tooDeep } from './input-error.js';

export type JsonObject = Record<string, unknown>;

/** A JSON object as people save it, with comments and trailing commas, and with its positions. */
export interface JsonDocument {
  text: string;
  root: Node;
  value: JsonObject;
  /** The properties that appear twice in one object. */
  repeats: { location: string[]; first: FilePosition; second: FilePosition }[];
  positionAt(offset: number): FilePosition;
  /** The property that a list of names leads to. */
  propertyAt(location: readonly string[]): Node | undefined;
}

const ADVICE: Record<string, string> = {
  UnexpectedEndOfString:
    'a closing double quote (") is missing, or the text has a line break in it',
  CommaExpected: 'a comma is missing before this, or a " inside a text needs to be written \\"',
  ColonExpected: 'a colon (:) is missing after the name',
  CloseBraceExpected: 'a closing brace (}) is missing',
  InvalidSymbol: 'this is outside straight double quotes ("). Inside a text, write a " as \\"',
  PropertyNameExpected: 'expected a name in double quotes',
  ValueExpected: 'expected a text in double quotes',
  EndOfFileExpected: 'this comes after the last closing brace',
  InvalidEscapeCharacter: 'a backslash inside a text needs to be written \\\\',
  InvalidCharacter: 'a text contains a tab or another control character. Write a tab as \\t',
};

/** Lines that other tools leave in a file. They cause errors far from their own position. */
const FOREIGN_LINES: [RegExp, string][] = [
  [
    /^(<{7}|={7}|>{7}|\|{7})/m,
    'has a Git conflict marker. Resolve the merge conflict: keep the right lines, and delete the lines with <<<<<<<, ======= and >>>>>>>.',
  ],
  [
    /^[ \t]*(```|~~~)/m,
    'has a Markdown code fence. Delete the fence lines, and all text outside them.',
  ],
];

export function parseDocument(text: string, file: string): JsonDocument {
  const positionAt = positionsIn(file, text);

  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { allowTrailingComma: true });
  } catch {
    throw tooDeep(positionAt(0)); // The parser recurses, and ran out of stack.
  }
  if (text.trim() === '') throw new InputError('is empty. An empty catalog is {}.', positionAt(0));
  const [error] = errors;
  if (error) {
    for (const [pattern, cause] of FOREIGN_LINES) {
      const offset = text.search(pattern);
      if (offset >= 0) throw new InputError(cause, positionAt(offset));
    }
    const kind = printParseErrorCode(error.error);
    const advice = ADVICE[kind] ?? kind.replace(/\B[A-Z]/g, ' $&').toLowerCase();
    throw new InputError(`not valid JSON: ${advice}.`, positionAt(error.offset));
  }
  if (root?.type !== 'object') {
    throw new InputError(
      'must be an object of messages, in braces.',
      positionAt(root?.offset ?? 0),
    );
  }

  const repeats: JsonDocument['repeats'] = [];
  const members = new Map<Node, Map<string, Node>>();

  function toValue(node: Node, location: string[]): unknown {
    if (!node.children) return node.value;
    if (location.length >= MAX_CATALOG_DEPTH) throw tooDeep(positionAt(node.offset));
    if (node.type === 'array') return node.children.map((item) => toValue(item, [...location, '']));
    const byName = new Map<string, Node>();
    members.set(node, byName);
    const pairs = node.children.map((property) => {
      const name = getName(property);
      const here = [...location, name];
      const earlier = byName.get(name);
      if (earlier) {
        repeats.push({
          location: here,
          first: positionAt(earlier.offset),
          second: positionAt(property.offset),
        });
      }
      byName.set(name, property);
      return [name, toValue(getValue(property), here)];
    });
    return Object.fromEntries(pairs);
  }

  function propertyAt(location: readonly string[]): Node | undefined {
    let property: Node | undefined;
    for (const name of location) {
      property = members.get(property ? getValue(property) : (root as Node))?.get(name);
      if (!property) break;
    }
    return property;
  }

  return { text, root, value: toValue(root, []) as JsonObject, repeats, positionAt, propertyAt };
}

export const getName = (property: Node): string => property.children?.[0]?.value;
export const getValue = (property: Node): Node => property.children?.[1] as Node;
