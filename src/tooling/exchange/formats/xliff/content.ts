import { XmlElement, type XmlNode, XmlText } from '@rgrove/parse-xml';
import { findAll, localName, readPrefixed } from '../xml.js';

/** An inline code that does not say which text it stands for. */
export interface Tag {
  /** The same in source and target. */
  id: string;
  /** The start or end of a pair. A tool may add those itself, as for bold type. */
  isPaired: boolean;
}

/** A line break that only indents the XML. */
const INDENT = Symbol('indent');

/** What a source or target holds. */
export type Content = (string | Tag | typeof INDENT)[];

export const isTag = (piece: Content[number]): piece is Tag => typeof piece === 'object';

const STANDALONE = /^(ph|x)$/;
const HALF_OF_PAIR = /^(bx|ex|bpt|ept|it|sc|ec)$/;
/** memoQ wraps the text of a code in markup of its own. */
const MEMOQ_VALUE = /^<\/?mq:[\w-]+\s(?:[^"]*"[^"]*")*?\s*val="([^"]*)"/;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', quot: '"', apos: "'", amp: '&' };

/** Reads the sources and targets of one unit. */
export function createContentReader(unit: XmlElement): (node: XmlNode) => Content {
  const data = new Map(findAll(unit, 'data').map((each) => [each.attributes.id, each]));

  function readData(id: string | undefined): string | undefined {
    const children = id === undefined ? undefined : data.get(id)?.children;
    // It holds only text and <cp>. Any other code in it could refer to it again.
    return children
      ?.map((child) => {
        if (child instanceof XmlText) return child.text;
        if (!(child instanceof XmlElement)) return '';
        return localName(child) === 'cp' ? toText(read(child)) : child.text;
      })
      .join('');
  }

  function read(node: XmlNode): Content {
    if (node instanceof XmlText) return splitAtIndents(node);
    if (!(node instanceof XmlElement) || isDeletion(node)) return [];
    const name = localName(node);
    const { attributes } = node;
    const id = attributes.copyOf ?? attributes.id ?? attributes.startRef ?? '';
    if (name === 'cp') return [readCodePoint(attributes.hex) ?? { id, isPaired: false }];
    if (STANDALONE.test(name) || HALF_OF_PAIR.test(name)) {
      const equivalent = attributes['equiv-text'] || attributes.equiv;
      const original = readNativeCode(node) || readData(attributes.dataRef) || equivalent;
      return [original || { id: `${name} ${id}`, isPaired: !STANDALONE.test(name) }];
    }
    const inner = node.children.flatMap(read);
    if (name !== 'g' && name !== 'pc') return inner;
    const [start, end] = ['Start', 'End'].map(
      (side) =>
        readData(attributes[`dataRef${side}`]) ||
        attributes[`equiv${side}`] || { id: `${side} ${id}`, isPaired: true },
    );
    return [start ?? '', ...inner, end ?? ''];
  }
  return read;
}

/** A tracked change of Trados or memoQ. Insertions are plain text. */
const isDeletion = (element: XmlElement): boolean =>
  /^x-.*delet/i.test(element.attributes.mtype ?? '') || readPrefixed(element, 'tctype') === 'del';

function readNativeCode({ text }: XmlElement): string {
  const value = MEMOQ_VALUE.exec(text)?.[1];
  return value?.replace(/&(lt|gt|quot|apos|amp);/g, (_, name) => ENTITIES[name] as string) ?? text;
}

function readCodePoint(hex = ''): string | undefined {
  const point = /^[\da-f]+$/i.test(hex) ? Number.parseInt(hex, 16) : Number.NaN;
  return point <= 0x10ffff ? String.fromCodePoint(point) : undefined;
}

function splitAtIndents({ text, parent }: XmlText): Content {
  if (preservesSpace(parent)) return [text];
  return text.split(/(\n[ \t]+)/).map((piece, index) => (index % 2 === 1 ? INDENT : piece));
}

function preservesSpace(node: XmlNode | null): boolean {
  if (!(node instanceof XmlElement)) return false;
  const mode = node.attributes['xml:space'];
  return mode ? mode === 'preserve' : preservesSpace(node.parent);
}

/** An indent becomes one space between words, and nothing at either end. */
export function toText(content: Content, readTag: (tag: Tag) => string = () => ''): string {
  const lines = [''];
  for (const piece of content) {
    if (piece === INDENT) lines.push('');
    else lines[lines.length - 1] += isTag(piece) ? readTag(piece) : piece;
  }
  if (lines.length === 1) return lines.join('');
  // Not `trim`, which would take a no-break space too.
  const trimmed = lines.map((line) => line.replace(/^[ \t\n]+|(?<![ \t\n])[ \t\n]+$/g, ''));
  return trimmed.filter(Boolean).join(' ');
}
