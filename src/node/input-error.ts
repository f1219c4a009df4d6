import { MAX_CATALOG_DEPTH } from '../catalog/entries.js';

/** A position in a file. Lines and columns count from 1. */
export interface FilePosition {
  file: string;
  line: number;
  column: number;
}

/** Something that a command skipped, and that its user should know. */
export interface Notice extends FilePosition {
  message: string;
}

export const describePosition = ({ file, line, column }: FilePosition): string =>
  `${file}:${line}:${column}`;

/** A fault in a user's file or settings. Its message is complete, so it needs no stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(cause: string, where?: FilePosition | string) {
    const prefix = typeof where === 'object' ? describePosition(where) : where;
    super(prefix ? `${prefix}: ${cause}` : cause);
    if (typeof where === 'object') Object.assign(this, where);
  }
}

export function tooDeep(where: FilePosition | string): InputError {
  return new InputError(`is nested deeper than the limit of ${MAX_CATALOG_DEPTH} levels.`, where);
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is a file, not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

/** Runs a file operation, and describes its failure in plain words. */
export function withFile<Result>(
  verb: 'read' | 'written',
  file: string,
  action: () => Result,
): Result {
  try {
    return action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new InputError(`cannot be ${verb}: ${SYSTEM_CAUSES[code] ?? message}.`, file);
  }
}

/** Gives the position of any offset in a text, without counting lines anew for each. */
export function positionsIn(file: string, text: string): (offset: number) => FilePosition {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: offset - (starts[low] as number) + 1 };
  };
}
