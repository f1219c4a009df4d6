import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decode } from '../../../node/encoding.js';
import { withFile } from '../../../node/input-error.js';
import { memoize } from '../maps.js';

/** Lets the scans of one run share each file's text. */
export interface SourceReader {
  /** Good enough to search for ASCII words, whatever the file's encoding. */
  skim(file: string): string;
  /** The exact text. Throws an `InputError` rather than garble it. */
  read(file: string): string;
}

export function createSourceReader(cwd: string): SourceReader {
  // Kept as strings, thousands of files would take as long to collect as they took to read.
  const getBytes = memoize((file: string) =>
    withFile('read', file, () => readFileSync(resolve(cwd, file))),
  );
  const read = (file: string): string => decode(getBytes(file), file).text;

  function skim(file: string): string {
    const text = getBytes(file).toString();
    const mayBeUtf16 = text.slice(0, 4).includes('\0');
    return mayBeUtf16 ? read(file) : text;
  }

  return { skim, read };
}
