import type { Attachment } from '../adapter/index.js';

/**
 * What an error callback has learnt of an issue. Before 4.4, Zod gives the callback a copy of the
 * issue, and the path is all that the two share. So the note goes there, hidden from logs and JSON.
 */
interface PathNote {
  /** A key, which holds only if the issue has kept this text. */
  attached?: { valingo: Attachment; message: string };
  /** The tags of a discriminated union. */
  options?: unknown[];
}

const NOTE = /* @__PURE__ */ Symbol.for('valingo.pathNote');

export function writeNote(path: unknown, note: PathNote): void {
  if (Array.isArray(path)) Reflect.defineProperty(path, NOTE, { value: note, configurable: true });
}

export function readNote(path: unknown): PathNote | undefined {
  return (path as { [NOTE]?: PathNote } | null | undefined)?.[NOTE];
}

export function copyNote<Path>(from: unknown, to: Path): Path {
  const note = readNote(from);
  if (note) writeNote(to, note);
  return to;
}
