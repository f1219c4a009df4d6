import { statSync } from 'node:fs';
import type { Catalog } from '../catalog/entries.js';
import { assertOptions, describe } from '../internal/arguments.js';
import { listCatalogs } from './catalog-folder.js';
import { readCatalogs, toFolder } from './load-catalogs.js';
import type { FileRef } from './read-file.js';

export interface WatchOptions {
  /** Told of a file that cannot be read, and of what `onChange` throws. Warns by default. */
  onError?: ((error: Error) => void) | undefined;
}

// File system events miss a swapped symlink and network mounts; a look at the files does not.
const POLL_MS = 200;

/**
 * Calls `onChange` with all of a folder's catalogs whenever they change, and never with a broken
 * set. It does not keep the process alive. Returns the function that stops it.
 *
 * @example const stop = watchCatalogs('locales', (catalogs) => localizer.update(catalogs));
 */
export function watchCatalogs(
  dir: string | URL,
  onChange: (catalogs: Record<string, Catalog>) => unknown,
  options: WatchOptions = {},
): () => void {
  const folder = toFolder('watchCatalogs', dir);
  if (typeof onChange !== 'function') {
    throw new TypeError(`watchCatalogs: onChange must be a function, not ${describe(onChange)}.`);
  }
  assertOptions('watchCatalogs', options, { onError: 'function' });
  const { onError = warn } = options;

  let handled = readStamps(folder);
  let previous = handled;

  async function poll(): Promise<void> {
    const stamps = readStamps(folder);
    // An editor that saves by rename leaves a moment with no file, so a loss must be seen twice.
    const mayBeGap = stamps.length < handled.length && `${stamps}` !== `${previous}`;
    previous = stamps;
    if (mayBeGap || `${stamps}` === `${handled}`) return;

    handled = stamps;
    const catalogs = readCatalogs(folder);
    // If files changed while we read them, these may be of two versions. The next poll rereads.
    if (`${readStamps(folder)}` === `${stamps}`) await onChange(catalogs);
  }

  const timer = setInterval(() => poll().catch(onError).catch(warn), POLL_MS);
  // In jsdom, a timer is a number.
  timer.unref?.();
  return () => clearInterval(timer);
}

function readStamps(folder: FileRef): string[] {
  try {
    return Array.from(listCatalogs(folder).catalogs, ([locale, { path }]) => {
      const { ino, size, mtimeMs, ctimeMs } = statSync(path);
      return `${locale} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    });
  } catch (error) {
    return [String(error)]; // Reading will fail the same way, and report it once.
  }
}

function warn(error: Error): void {
  console.warn(`valingo: the catalogs were not updated. ${error?.message ?? error}`);
}
