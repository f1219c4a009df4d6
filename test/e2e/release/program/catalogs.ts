import { mkdtempSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { type Catalog, createLocalizer, localize } from 'valingo';
import shipped from 'valingo/locales';
import de from 'valingo/locales/de';
import { loadCatalogs, watchCatalogs } from 'valingo/node';
import { missing } from './booking.js';

const read = (catalogs: Record<string, Catalog>, locale = 'de') =>
  localize([missing], { localizer: createLocalizer({ catalogs }), locale });

/** Writes a file, and gives the next thing that a watcher of its folder reports. */
function watchWriting(dir: string, text: string) {
  return new Promise<Record<string, Catalog> | Error>((resolve, reject) => {
    // The watcher alone does not keep the process alive.
    const timer = setTimeout(() => reject(new Error('The watcher saw nothing.')), 10_000);
    const settle = (result: Record<string, Catalog> | Error) => {
      clearTimeout(timer);
      stop();
      resolve(result);
    };
    const stop: () => void = watchCatalogs(dir, settle, { onError: settle });
    writeFileSync(`${dir}/de.json`, text);
  });
}

export async function catalogs() {
  const load = createRequire(process.argv[1]);
  const dir = mkdtempSync('catalogs-');
  writeFileSync(`${dir}/de.json`, '{ "required": "App: alt" }');
  const alone: Record<string, string> = de;
  return {
    alone: read({ de: alone }),
    // By tag, so that languages may be added.
    shipped: Object.fromEntries(
      Object.keys(shipped).map((tag) => [
        tag,
        [read(shipped, tag), read({ [tag]: load(`valingo/locales/${tag}`) }, tag)],
      ]),
    ),
    loaded: [read(await loadCatalogs(dir)), read(await loadCatalogs(pathToFileURL(dir)))],
    watched: read((await watchWriting(dir, '{ "required": "App: neu" }\n')) as typeof shipped),
    reportsBroken: (await watchWriting(dir, '{ "required"')) instanceof Error,
  };
}
