import type { Catalog } from '../catalog/entries.js';
import { assertOptions, describe } from '../internal/arguments.js';
import { readStamps } from './catalog-folder.js';
import { InputError } from './input-error.js';
import { firstLoads, readCatalogs, toFolder } from './load-catalogs.js';
import type { FileRef } from './read-file.js';

export interface WatchOptions {
  /** Called when a file cannot be read or `onChange` throws. By default, it logs a warning. */
  onError?: ((error: Error) => void) | undefined;
}

// File system events miss a swapped symlink and network mounts; a look at the files does not.
const POLL_MS = 200;
const MAX_RETRY_MS = 30_000;

/**
 * Calls `onChange` with all of a folder's catalogs when they change. It never passes an invalid
 * or empty set. It retries a failed update, and does not keep the process alive. Returns a
 * function that stops watching.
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

  let handled = firstLoads.get(folder.path) ?? readStamps(folder);
  let previous = handled;
  let failure: { message: string; delay: number; retryAt: number } | undefined;
  let isBusy = false;

  async function poll(): Promise<void> {
    // A slow `onChange` must not finish after the next one, with older texts.
    if (isBusy) return;
    const stamps = readStamps(folder);
    // An editor that saves by rename leaves a moment with no file, so a loss must be seen twice.
    const mayBeGap = stamps.length < handled.length && `${stamps}` !== `${previous}`;
    previous = stamps;
    if (mayBeGap) return;
    if (`${stamps}` !== `${handled}`) failure = undefined;
    else if (!failure || performance.now() < failure.retryAt) return;

    handled = stamps;
    isBusy = true;
    try {
      const catalogs = readSomeCatalogs(folder);
      // If files changed while we read them, these may be of two versions. The next poll rereads.
      if (`${readStamps(folder)}` === `${stamps}`) await onChange(catalogs);
      failure = undefined;
    } catch (error) {
      const message = (error as Error | undefined)?.message ?? '';
      const isReported = failure?.message === message;
      const delay = Math.min(2 * (failure?.delay ?? POLL_MS), MAX_RETRY_MS);
      failure = { message, delay, retryAt: performance.now() + delay };
      if (!isReported) throw error;
    } finally {
      isBusy = false;
    }
  }

  const timer = setInterval(() => poll().catch(onError).catch(warn), POLL_MS);
  // In jsdom, a timer is a number.
  timer.unref?.();
  return () => clearInterval(timer);
}

function readSomeCatalogs(folder: FileRef): Record<string, Catalog> {
  const catalogs = readCatalogs(folder);
  if (Object.keys(catalogs).length > 0) return catalogs;
  throw new InputError(
    'has no catalog files any more. The last valid catalogs are still used.',
    folder.file,
  );
}

function warn(error: Error): void {
  console.warn(`valingo: the catalogs were not updated. ${error?.message ?? error}`);
}
