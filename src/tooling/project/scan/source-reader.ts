import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decode } from '../../../node/encoding.js';
import { withFile } from '../../../node/input-error.js';

/** Lets the scans of one run share each file's text. */
export interface SourceReader {
  /** Good enough to search for ASCII words, whatever the file's encoding. */
  skim(file: string): string;
  /** The exact text. Throws an `InputError` rather than garble it. */
  read(file: string): string;
}

export function createSourceReader(cwd: string): SourceReader {
  const texts = new Map<string, string>();

  function readDecoded(file: string): string {
    const bytes = withFile('read', file, () => readFileSync(resolve(cwd, file)));
    return decode(bytes, file).text;
  }

  function skim(file: string): string {
    let text = texts.get(file);
    if (text === undefined) {
      text = withFile('read', file, () => readFileSync(resolve(cwd, file), 'utf8'));
      const mayBeUtf16 = text.slice(0, 4).includes('\0');
      if (mayBeUtf16 || text.startsWith('\ufeff')) text = readDecoded(file);
      texts.set(file, text);
    }
    return text;
  }

  return { skim, read: (file) => (skim(file).includes('\ufffd') ? readDecoded(file) : skim(file)) };
}
