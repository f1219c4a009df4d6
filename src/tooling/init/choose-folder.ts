import { existsSync, readdirSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import { globSync } from 'tinyglobby';
import { localeOfName } from '../../node/catalog-folder.js';
import { withFile } from '../../node/input-error.js';
import { splitCode } from '../../registry/code.js';
import { BUILT_INS } from '../project/built-ins.js';
import { readInlineList } from '../project/inline-entries.js';
import { listLanguages, openCatalog } from '../project/languages.js';
import { listSources } from '../project/scan/list-sources.js';
import { scanSources } from '../project/scan/scan-sources.js';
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

/** The files of an app's own texts, such as `locales/de.json` or `public/locales/de/common.json`. */
function findAppTexts(cwd: string): { file: string; folder: string; locale: string }[] {
  const folders = '{,*/,*/*/}{locales,locale,i18n,lang,translations,messages}';
  const files = globSync([`${folders}/{,*/}*.{json,yml,yaml,po}`], {
    cwd,
    ignore: ['**/node_modules/**', '**/{dist,build,out}/**'],
  });
  return files.sort().flatMap((file) => {
    const { dir, name } = parse(file);
    const ofFolder = localeOfName(parse(dir).base);
    const locale = ofFolder ?? localeOfName(name);
    return locale ? { file, folder: ofFolder ? parse(dir).dir : dir, locale } : [];
  });
}

export function findAppLanguages(cwd: string): string[] {
  return [...new Set(findAppTexts(cwd).map(({ locale }) => locale))].sort();
}

/** The folder with the most JSON files of the app's own texts. `dir` holds ours. */
export function findI18nextFolder({ cwd, dir }: Settings): string | undefined {
  const folders = findAppTexts(cwd)
    .filter(({ file, folder }) => file.endsWith('.json') && folder !== refTo(cwd, dir).file)
    .map(({ folder }) => folder);
  const count = (folder: string): number => folders.filter((each) => each === folder).length;
  return [...new Set(folders)].sort((a, b) => count(b) - count(a))[0];
}
