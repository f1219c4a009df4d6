import { isDeepStrictEqual } from 'node:util';
import type { Node } from 'jsonc-parser';
import { isRecord } from '../../internal/is-record.js';
import { getName, getValue, type JsonDocument, type JsonObject } from '../../node/json-document.js';
import { compareCodes } from '../../registry/skeleton.js';

/** A property as it is written, with the comments that belong to it. */
interface Member {
  name: string;
  /** The white space and comments before it. */
  before: string;
  text: string;
  /** The comments after it on its line. */
  after: string;
}

const TEXT_OR_COMMENT = /"(?:[^"\\]|\\.)*"|(\/\/[^\r\n]*|\/\*[\s\S]*?\*\/)/g;
const COMMENTS_ON_LINE = /^(?:[ \t]*(?:\/\/[^\r\n]*|\/\*(?:(?!\*\/)[\s\S])*\*\/))*/;

/**
 * The text of `document`, changed as little as it takes to hold `wanted`. Comments, indentation
 * and line ends stay. jsonc-parser's own editing rereads the text for each change, and drops
 * comments beside what it removes.
 */
export function rewriteJson(document: JsonDocument, wanted: JsonObject): string {
  const { text, root } = document;
  const eol = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const end = (node: Node): number => node.offset + node.length;

  function write(
    node: Node | undefined,
    old: unknown,
    value: unknown,
    indent: string,
    inEntry: boolean,
  ): string {
    if (node && isDeepStrictEqual(old, value)) return text.slice(node.offset, end(node));
    if (!isRecord(value)) {
      const comments = node ? commentsIn(text.slice(node.offset, end(node))) : [];
      return comments.map((comment) => comment + eol + indent).join('') + JSON.stringify(value);
    }

    const isEntry =
      inEntry || (typeof value.message === 'string' && ('source' in value || 'code' in value));
    const properties = node?.type === 'object' ? (node.children ?? []) : [];
    const { gaps, trailingComma } =
      node?.type === 'object' ? findGaps(node) : { gaps: [''], trailingComma: false };
    const inner = indent + unit;
    const members: Member[] = [];
    let orphans = '';

    for (const [index, property] of properties.entries()) {
      const name = getName(property);
      const before = index === 0 ? (gaps[0] as string) : splitGap(gaps[index] as string)[1];
      const [after] = splitGap(gaps[index + 1] as string);
      if (!Object.hasOwn(value, name)) {
        const whole = before + text.slice(property.offset, end(property)) + after;
        for (const comment of commentsIn(whole)) orphans += eol + inner + comment;
        continue;
      }
      const valueNode = getValue(property);
      const written = write(valueNode, (old as JsonObject)[name], value[name], inner, isEntry);
      const head = text.slice(property.offset, valueNode.offset);
      members.push({
        name,
        before: orphans + onNewLine(before, inner),
        text: head + written,
        after,
      });
      orphans = '';
    }

    const present = new Set(members.map(({ name }) => name));
    const added = Object.keys(value)
      .filter((name) => !present.has(name))
      .map((name): Member => {
        const written = write(undefined, undefined, value[name], inner, isEntry);
        return {
          name,
          before: eol + inner,
          text: `${JSON.stringify(name)}: ${written}`,
          after: '',
        };
      });
    const hasComments = gaps.some((gap) => gap.trim() !== '');
    const ordered = isEntry
      ? sortLike(value, [...members, ...added])
      : insertSorted(members, added, hasComments);

    const lastGap = gaps.at(-1) as string;
    const closing = orphans + (properties.length > 0 ? splitGap(lastGap)[1] : lastGap);
    if (ordered.length === 0 && closing.trim() === '') return '{}';
    const lines = ordered.map(
      ({ before, text, after }, index) =>
        before + text + (trailingComma || index < ordered.length - 1 ? ',' : '') + after,
    );
    return `{${lines.join('')}${onNewLine(closing, indent)}}`;
  }

  /** What stands before each property and after the last, less the commas. */
  function findGaps(object: Node): { gaps: string[]; trailingComma: boolean } {
    const properties = object.children ?? [];
    const starts = [object.offset + 1, ...properties.map(end)];
    const raw = starts.map((start, index) =>
      text.slice(start, properties[index]?.offset ?? end(object) - 1),
    );
    const gaps = raw.map((gap) => gap.replace(/(\/\/[^\r\n]*|\/\*[\s\S]*?\*\/)|,/g, '$1'));
    return { gaps, trailingComma: gaps.at(-1) !== raw.at(-1) };
  }

  function onNewLine(gap: string, indent: string): string {
    const bare = gap.replace(TEXT_OR_COMMENT, (comment) => (comment[1] === '*' ? '' : comment));
    return /[\r\n]/.test(bare.slice(bare.trimEnd().length)) ? gap : gap.trimEnd() + eol + indent;
  }

  return (
    text.slice(0, root.offset) +
    write(root, document.value, wanted, '', false) +
    text.slice(end(root))
  );
}

function commentsIn(json: string): string[] {
  return [...json.matchAll(TEXT_OR_COMMENT)].flatMap(([, comment]) => comment ?? []);
}

/** Parts a gap into the comments that end one property's line, and what leads to the next. */
function splitGap(gap: string): [after: string, before: string] {
  const after = COMMENTS_ON_LINE.exec(gap)?.[0] ?? '';
  return [after, gap.slice(after.length)];
}

function sortLike(value: JsonObject, members: Member[]): Member[] {
  const names = Object.keys(value);
  return members.sort((a, b) => names.indexOf(a.name) - names.indexOf(b.name));
}

/** New codes go in by code point. Comments mark an order as somebody's own, which then stays. */
function insertSorted(members: Member[], added: Member[], keepOrder: boolean): Member[] {
  const byCode = (a: Member, b: Member): number => compareCodes(a.name, b.name);
  if (added.length === 0) return members;
  if (!keepOrder) return [...members, ...added].sort(byCode);
  const waiting = added.sort(byCode).reverse();
  const merged: Member[] = [];
  for (const member of members) {
    while (waiting.length > 0 && byCode(waiting.at(-1) as Member, member) < 0)
      merged.push(waiting.pop() as Member);
    merged.push(member);
  }
  return [...merged, ...waiting.reverse()];
}
