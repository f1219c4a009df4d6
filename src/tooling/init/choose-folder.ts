import { existsSync, readdirSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import { globSync } from 'tinyglobby';
import { localeOfName } from '../../node/catalog-folder.js';
import { withFile } from '../../node/input-error.js';
import { splitCode } from '../../registry/code.js';
import { BUILT_INS } from '../project/built-ins.js';
import { readInlineList } from '../project/inline-entries.js';
import { listLanguages, openCatalog } from '../project/languages.js';
import { listSources, scanSources } from '../project/scan/scan-sources.js';
import { readManifest, refTo, type Settings } from '../project/settings.js';

/** A folder for the catalogs, in which `extract --prune` can delete no text of the app's own. */
export function chooseFolder(settings: Settings): string {
  for (let attempt = 0; ; attempt++) {
    const dir = ['locales', 'validation-locales'][attempt] ?? `validation-locales-${attempt}`;
    if (isFreeForCatalogs({ ...settings, dir })) return dir;
  }
}

/** Whether the folder `dir` is absent, is empty, or holds catalogs that were made for valingo. */
export function isFreeForCatalogs(settings: Settings): boolean {
  const { path, file } = refTo(settings.cwd, settings.dir);
  if (!existsSync(path)) return true;
  if (!statSync(path).isDirectory()) return false;
  if (withFile('read', file, () => readdirSync(path)).every((name) => name[0] === '.')) return true;

  const { keys } = scanSources(listSources(settings), settings);
  // An app's own texts may well have a key "required", or a group with "source" and "message".
  const isOurCode = (code: string): boolean =>
    keys.has(code) || (code.includes('.') && BUILT_INS.has(code));
  const catalogs = Array.from(
    listLanguages({ ...settings, locales: [] }).catalogs,
    ([locale, ref]) => openCatalog(ref, locale),
  );
  const entries = catalogs.flatMap((catalog) => [...catalog.entries.values()]);
  if (catalogs.some((catalog) => readInlineList(catalog).size > 0)) return true;
  if (entries.some(({ code, fields }) => fields?.inline === true || isOurCode(code))) return true;
  if (entries.length > 0 && entries.every(({ shape }) => shape !== 'string')) return true;
  // A project with settings may have files that are still empty, or only reword built-in messages.
  const hasSettings = Object.keys(readManifest(settings.cwd)).length > 0;
  return (
    hasSettings &&
    catalogs.length > 0 &&
    entries.every(({ code }) => BUILT_INS.has(splitCode(code).base ?? code))
  );
}

/** The languages that an app has its own texts in, as in `locales/de.json` or `public/locales/de/common.json`. */
export function findAppLanguages(cwd: string): string[] {
  const folders = '{,*/,*/*/}{locales,locale,i18n,lang,translations,messages}';
  const files = globSync([`${folders}/{,*/}*.{json,yml,yaml,po}`], {
    cwd,
    ignore: ['**/node_modules/**'],
  });
  const tags = files.flatMap((file) => {
    const { dir, name } = parse(file);
    return localeOfName(parse(dir).base) ?? localeOfName(name) ?? [];
  });
  return [...new Set(tags)].sort();
}
