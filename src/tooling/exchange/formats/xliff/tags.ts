import { type Content, type Tag, toText } from './content.js';

/** No XML text can hold this. */
const TAG_MARK = '\uffff';
/** What tools lock as a tag: a placeholder, a piece of a plural, markup or a line break. */
const LOCKED = [/\{[^{}]*\}/y, /<[^<>]*>/y, /\{[^{}]*\{/y, /\}[^{}]*\{/y, /\}\}/y, /[#{}\n\t]/y];

/** Finds what each tag stands for, by laying a unit's source over that of its key. */
export function resolveTags(
  source: Content,
  target: Content,
  keySource: string,
): { source: string; message: string } | undefined {
  const tags: Tag[] = [];
  const texts = toText(source, (tag) => {
    tags.push(tag);
    return TAG_MARK;
  }).split(TAG_MARK);
  const originals = align(texts, tags, keySource);
  let isComplete = true;
  const readTag = ({ id, isPaired }: Tag): string => {
    const original = originals?.get(id);
    if (original === undefined && !isPaired) isComplete = false;
    return original ?? '';
  };
  const message = toText(target, readTag);
  return isComplete ? { source: toText(source, readTag), message } : undefined;
}

/** `texts` are what stands before, between and after the tags. */
function align(texts: string[], tags: Tag[], whole: string): Map<string, string> | undefined {
  const [first = '', ...rest] = texts;
  if (!whole.startsWith(first)) return undefined;
  const originals = new Map<string, string>();
  let offset = first.length;
  for (const [index, { id, isPaired }] of tags.entries()) {
    const next = rest[index] ?? '';
    const candidates = LOCKED.flatMap((pattern) => {
      pattern.lastIndex = offset;
      return pattern.exec(whole)?.[0] ?? [];
    });
    const original = (isPaired ? [...candidates.filter(isMarkup), ''] : candidates).find((each) =>
      whole.startsWith(next, offset + each.length),
    );
    // Tags with no id cannot be told apart, and a guess could swap two values.
    if (original === undefined || (originals.get(id) ?? original) !== original) return undefined;
    originals.set(id, original);
    offset += original.length + next.length;
  }
  return offset === whole.length ? originals : undefined;
}

const isMarkup = (text: string): boolean => text.startsWith('<');
