import { toFields } from '../adapter/index.js';
import { isEnclosing, liesWithin, peekPointer, type Row } from '../json-schema/error-row.js';
import { mayBeNextItem, readPointer } from '../json-schema/pointer.js';
import { BLOCK, type Outline } from './outline.js';

/** A part of the row of errors. `end` is the index after its last. */
export interface Range {
  start: number;
  end: number;
}

/** An error, and the repetition after it that is left unread until it is listed. */
export interface Entry {
  error: unknown;
  rest?: Range;
}

/** How many characters of pointers a batch starts with. */
const BATCH_CHARS = 100_000;

/** How many errors of a repetition are read, which is enough to choose a union's branch. */
const SAMPLE = 32;

/** The end of a batch of about `size` errors, placed so that no union is cut in two. */
export function findBatchEnd(outline: Outline, { start, end }: Range, size: number): number {
  const { errors } = outline;
  let cut = start;
  for (let chars = 0; cut < end && cut - start < size && chars < BATCH_CHARS; cut++) {
    chars += peekPointer(errors[cut]).length;
  }
  return moveCut(errors, cut, end, outline);
}

/** The first error of a batch that may be a member of the union at the batch's end. */
export function findUnionStart(errors: Row, start: number, union: unknown): number {
  let index = start;
  while (!liesWithin(readPointer(peekPointer(errors[index])), union)) index++;
  return index;
}

/** Moves a cut past every error that is about the ones before it. */
function moveCut(errors: Row, from: number, end: number, outline?: Outline): number {
  if (from >= end) return end;
  const pointer = readPointer(peekPointer(errors[from - 1]));
  let cut = from;
  // All that a union encloses lies within it, so its pointer is the shortest so far.
  let longest = pointer.length;
  for (let index = from; index < end; index++) {
    if (outline && index % BLOCK === 0 && index > cut && index + BLOCK <= end) {
      const { shortest, hasEnclosing } = outline.readBlock(index);
      if (!hasEnclosing || shortest > longest) {
        longest = Math.min(longest, shortest);
        index += BLOCK - 1;
        continue;
      }
    }
    const error = errors[index];
    if (index === cut && isSequel(error, errors[index - 1])) cut++;
    const { length } = peekPointer(error);
    if (length > longest) continue;
    longest = length;
    if (!isEnclosing(error)) continue;
    if (liesWithin(pointer, error)) cut = index + 1;
    else longest--;
  }
  return cut;
}

function isSequel(error: unknown, previous: unknown): boolean {
  const { keyword } = toFields(error);
  if (keyword === 'enum' || keyword === 'const') return toFields(previous).keyword === 'type';
  return keyword === 'if' || keyword === 'propertyNames';
}

/**
 * Shortens a batch that is one large union. The items of a list fail the same checks again and
 * again, with pointers of about one length. Such a repetition is all in one branch.
 */
export function foldRepetitions(errors: Row, { start, end }: Range): Entry[] {
  const entries: Entry[] = [];
  const lengths = new Map<unknown, number>();
  let runStart = start;
  for (let index = start; index <= end; index++) {
    if (index < end) {
      const { schemaPath } = toFields(errors[index]);
      const { length } = peekPointer(errors[index]);
      const before = lengths.get(schemaPath);
      if (length !== before) lengths.set(schemaPath, length);
      if (mayBeNextItem(length, before)) continue;
    }
    const rest = findRest(errors, runStart, index);
    for (let kept = runStart; kept < index; kept++) {
      const isLastRead = kept + 1 === rest?.start;
      entries.push(isLastRead ? { error: errors[kept], rest } : { error: errors[kept] });
      if (isLastRead) kept = rest.end - 1;
    }
    runStart = index;
  }
  return entries;
}

/** What follows the sample of a repetition, from the end of one item to the end of another. */
function findRest(errors: Row, runStart: number, runEnd: number): Range | undefined {
  if (runEnd - runStart <= 2 * SAMPLE) return undefined;
  const start = moveCut(errors, runStart + SAMPLE, runEnd);
  const lastRead = toFields(errors[start - 1]);
  let end = runEnd;
  while (end > start && toFields(errors[end - 1]).schemaPath !== lastRead.schemaPath) end--;
  return end > start ? { start, end } : undefined;
}
