import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { listLanguages } from '../project/languages.js';
import { listSources } from '../project/scan/list-sources.js';
import type { Settings } from '../project/settings.js';
import { type ExtractOptions, extractSettings } from './extract.js';

const MIN_PAUSE_MS = 250;

/** Yields at once, and then whenever a source file or a catalog has changed. It never ends. */
export async function* watchSources(options: ExtractOptions): AsyncGenerator<void> {
  const settings = extractSettings(options);
  let seen: string | undefined;
  while (true) {
    const start = performance.now();
    const stamp = readStamp(settings);
    // A large tree is looked at less often, so that watching stays light.
    const pause = Math.max(MIN_PAUSE_MS, 10 * (performance.now() - start));
    if (stamp !== seen) yield;
    seen = stamp;
    await setTimeout(pause);
  }
}

function readStamp(settings: Settings): string {
  const stamp = (file: string): string => {
    const stats = statSync(resolve(settings.cwd, file), { throwIfNoEntry: false });
    return `${file} ${stats?.size} ${stats?.ctimeMs}`;
  };
  try {
    const catalogs = Array.from(listLanguages(settings).catalogs.values(), ({ path }) => path);
    return [...listSources(settings), ...catalogs, settings.import ?? 'package.json']
      .map(stamp)
      .join();
  } catch (error) {
    return String(error); // Extracting will fail the same way, and say so.
  }
}
