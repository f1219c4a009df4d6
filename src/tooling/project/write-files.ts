import { randomBytes } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError, withFile } from '../../node/input-error.js';
import type { FileRef } from '../../node/read-file.js';

/** A file's new bytes, and those that it had when it was read. */
export interface Write extends FileRef {
  before: Buffer | undefined;
  after: Buffer;
}

export const isChange = ({ before, after }: Write): boolean => !before?.equals(after);

/** A write over whatever is there now, for a file that we generate. */
export function overwrite(ref: FileRef, after: Buffer): Write {
  return { ...ref, before: currentBytes(ref), after };
}

/**
 * Writes all files aside first, then renames each into place. A failure to write changes none,
 * and a kill leaves each one whole, old or new.
 */
export function writeFiles(writes: readonly Write[]): void {
  const staged: { file: string; temporary: string; target: string }[] = [];
  try {
    for (const { path, file, before, after } of writes) {
      withFile('written', file, () => {
        // Renaming onto a symlink would replace the link, and not the file that it shares.
        const target = before ? realpathSync(path) : path;
        const temporary = join(
          dirname(target),
          `.${basename(target)}.${randomBytes(4).toString('hex')}.tmp`,
        );
        if (before) accessSync(target, constants.W_OK);
        mkdirSync(dirname(target), { recursive: true });
        staged.push({ file, temporary, target });
        writeFileSync(temporary, after, { flag: 'wx', flush: true });
        if (before) chmodSync(temporary, statSync(target).mode);
      });
    }
    for (const write of writes) {
      const now = currentBytes(write);
      if (now ? !write.before?.equals(now) : write.before) {
        throw new InputError(
          'was changed by someone else just now, so nothing was written. Try again.',
          write.file,
        );
      }
    }
    for (const { file, temporary, target } of staged) {
      withFile('written', file, () => renameSync(temporary, target));
    }
  } finally {
    for (const { temporary } of staged) rmSync(temporary, { force: true });
  }
}

function currentBytes({ path, file }: FileRef): Buffer | undefined {
  return existsSync(path) ? withFile('read', file, () => readFileSync(path)) : undefined;
}
