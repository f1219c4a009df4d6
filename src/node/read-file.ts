import { readFileSync, statSync } from 'node:fs';
import { InputError, withFile } from './input-error.js';

export const MAX_FILE_BYTES = 20 * 1024 * 1024;

/** Where a file is, and what to call it in a message. */
export interface FileRef {
  path: string;
  file: string;
}

/** Reads a user's file, unless it is too large to be a catalog. */
export function readBytes({ path, file }: FileRef): Buffer {
  return withFile('read', file, () => {
    if (statSync(path).size > MAX_FILE_BYTES) {
      throw new InputError('is larger than the limit of 20 MB for translations.', file);
    }
    return readFileSync(path);
  });
}
