import { randomBytes } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  chownSync,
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

const MAX_RENAME_PAUSE_MS = 1500;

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
 * and a kill leaves each one whole, old or new. Catalogs are read and written inside `withLock`;
 * the comparison with `before` is for programs that take no lock, such as a text editor.
 */
export function writeFiles(writes: readonly Write[]): void {
  const staged: { file: string; temporary: string; target: string; inPlace?: Buffer }[] = [];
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
        const stage: (typeof staged)[number] = { file, temporary, target };
        staged.push(stage);
        writeFileSync(temporary, after, { flag: 'wx', flush: true });
        if (before && !copyOwnerAndMode(target, temporary)) stage.inPlace = after;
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
    for (const { file, temporary, target, inPlace } of staged) {
      withFile('written', file, () =>
        inPlace ? writeFileSync(target, inPlace, { flush: true }) : rename(temporary, target),
      );
    }
  } finally {
    for (const { temporary } of staged) rmSync(temporary, { force: true });
  }
}

/** False if only root could give the copy that owner. Then the file itself must be written. */
function copyOwnerAndMode(original: string, copy: string): boolean {
  const { uid, gid, mode } = statSync(original);
  const made = statSync(copy);
  try {
    if (made.uid !== uid || made.gid !== gid) chownSync(copy, uid, gid);
  } catch {
    return false;
  }
  chmodSync(copy, mode);
  return true;
}

/** Windows refuses a rename while a virus scanner, an indexer or a watcher has either file open. */
function rename(from: string, to: string): void {
  for (let pause = 5; ; pause *= 2) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(code) || pause > MAX_RENAME_PAUSE_MS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

function currentBytes({ path, file }: FileRef): Buffer | undefined {
  return existsSync(path) ? withFile('read', file, () => readFileSync(path)) : undefined;
}
