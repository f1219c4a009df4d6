import { fromMessageFields, toMessageFields } from '../../project/message-fields.js';
import { isPathParam } from '../../project/message-fields-text.js';
import type { ProjectKey, TranslationUnit } from '../../project/translation-unit.js';
import type { Row } from './session.js';
import { summarize } from './show-message.js';

const MAX_SUGGESTIONS = 3;
const MIN_SIMILARITY = 0.5;

export interface Suggestion {
  /** The similar key. */
  key: ProjectKey;
  /** Its translation, with the placeholders of the key at hand. */
  message: string;
  /** How alike the two sources are, from 0 to 1. */
  similarity: number;
  isShipped: boolean;
}

const trigramsByKey = new WeakMap<ProjectKey, Set<string>>();

/** Runs of three characters compare any script, with or without spaces between its words. */
function getTrigrams(key: ProjectKey): Set<string> {
  let trigrams = trigramsByKey.get(key);
  if (!trigrams) {
    const parts = summarize(key).map((part) => (typeof part === 'string' ? part : '#'));
    const text = `  ${parts.join('').toLowerCase()} `;
    trigrams = new Set(Array.from({ length: text.length - 2 }, (_, at) => text.slice(at, at + 3)));
    trigramsByKey.set(key, trigrams);
  }
  return trigrams;
}

/** The Dice coefficient. */
function compare(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const trigram of a) if (b.has(trigram)) shared++;
  return (2 * shared) / (a.size + b.size);
}

/** The valid, current translations whose sources are most like that of `unit`, best first. */
export function findSuggestions(
  unit: TranslationUnit,
  rows: Iterable<Pick<Row, 'unit' | 'status'>>,
  locale: string,
): Suggestion[] {
  const wanted = getTrigrams(unit.key);
  const candidates = [...rows].flatMap(({ unit: other, status }) => {
    const { key, message, inherited } = other;
    const isUsable = status === 'translated' || status === 'shipped';
    const text = message.trim() ? message : inherited?.from !== 'source' && inherited?.message;
    if (!isUsable || !text || key.code === unit.key.code) return [];
    const similarity = compare(wanted, getTrigrams(key));
    if (similarity < MIN_SIMILARITY) return [];
    return { other: { ...other, message: text }, similarity, isShipped: status === 'shipped' };
  });

  const suggestions: Suggestion[] = [];
  for (const { other, ...rest } of candidates.sort((a, b) => b.similarity - a.similarity)) {
    const message = adapt(other, unit, locale);
    if (suggestions.some((each) => each.message === message)) continue;
    if (suggestions.push({ key: other.key, message, ...rest }) === MAX_SUGGESTIONS) break;
  }
  return suggestions;
}

/** Gives a translation the styles of another key, and its param if just one has another name. */
function adapt(from: TranslationUnit, to: TranslationUnit, locale: string): string {
  const theirs = toMessageFields(from, locale);
  const ours = toMessageFields({ ...to, message: '' }, locale);
  if (!theirs || !ours) return from.message;
  const listOwnParams = (own: typeof ours, other: typeof ours): string[] =>
    [...new Set(own.placeholders.map(({ param }) => param))].filter(
      (param) => !isPathParam(param) && !other.placeholders.some((each) => each.param === param),
    );
  const [spare, lacking] = [listOwnParams(theirs, ours), listOwnParams(ours, theirs)];
  const rename = (param: string): string =>
    spare.length === 1 && lacking.length === 1 && param === spare[0] ? `${lacking[0]}` : param;

  const placeholders = theirs.placeholders.map((placeholder) => {
    const name = placeholder.name.replace(placeholder.param, rename);
    const own = ours.placeholders.find((each) => each.name === name);
    return { ...(own ?? placeholder), name: placeholder.name };
  });
  return fromMessageFields(
    {
      ...theirs,
      placeholders,
      selectors: theirs.selectors.map((each) => ({ ...each, param: rename(each.param) })),
      fields: theirs.fields.map((field) => ({ ...field, text: '' })),
    },
    theirs.fields.map(({ text, fallback }) => fallback ?? text),
  );
}
