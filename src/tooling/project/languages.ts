import { existsSync, readdirSync } from 'node:fs';
import shipped from '../../catalog/shipped.js';
import { fallbackChain } from '../../locale/match.js';
import { requireTag } from '../../locale/tag.js';
import { type CatalogFile, emptyCatalogFile, readCatalogFile } from '../../node/catalog-file.js';
import { listCatalogs, localeOfName, resolveChild } from '../../node/catalog-folder.js';
import { withFile } from '../../node/input-error.js';
import { type FileRef, readBytes } from '../../node/read-file.js';
import { refTo, type Settings } from './settings.js';

/** A project's catalog files by tag, those still to be made included, and the JSON beside them. */
export function listLanguages(settings: Settings): ReturnType<typeof listCatalogs> {
  if (settings.i18next && settings.ns)
    return { catalogs: listNamespace(settings, settings.ns), strays: [] };
  const folder = refTo(settings.cwd, settings.dir);
  const { catalogs, strays } = existsSync(folder.path)
    ? listCatalogs(folder)
    : { catalogs: new Map<string, FileRef>(), strays: [] };
  for (const locale of settings.locales) {
    if (!catalogs.has(locale)) catalogs.set(locale, resolveChild(folder, `${locale}.json`));
  }
  return { catalogs: new Map([...catalogs].sort(([a], [b]) => (a < b ? -1 : 1))), strays };
}

/** Each language's `<dir>/<tag>/<ns>.json`, as i18next's backends lay them out. */
function listNamespace({ cwd, dir, locales }: Settings, ns: string): Map<string, FileRef> {
  const folder = refTo(cwd, dir);
  const names = existsSync(folder.path)
    ? withFile('read', folder.file, () => readdirSync(folder.path))
    : [];
  const files = new Map<string, FileRef>();
  for (const name of [...locales, ...names.sort()]) {
    const locale = localeOfName(name);
    if (locale) files.set(locale, resolveChild(resolveChild(folder, name), `${ns}.json`));
  }
  return files;
}

/** Reads a language's file. One that is absent, or was made with `touch`, has no messages yet. */
export function openCatalog(ref: FileRef, locale: string): CatalogFile {
  if (!existsSync(ref.path)) return emptyCatalogFile(ref, locale);
  const bytes = readBytes(ref);
  const isBlank = bytes.length < 8 && bytes.toString().trim() === '';
  return isBlank ? emptyCatalogFile(ref, locale, bytes) : readCatalogFile(ref, locale, bytes);
}

/** The tags among `available` that a user of `locale` gets, in the order of look-up. */
export function tagsServing(locale: string, available: Iterable<string>): string[] {
  const wanted = requireTag(locale, 'The language');
  const candidates = Array.from(available, (name) => ({
    name,
    tag: requireTag(name, 'The language'),
    rank: 0,
  }));
  return fallbackChain(wanted, candidates).map(({ name }) => name);
}

/** The built-in messages that we ship for a language, if we do. */
export function shippedFor(locale: string): Record<string, string> | undefined {
  // A regional catalog holds only what differs from its parent.
  const catalogs = tagsServing(locale, Object.keys(shipped)).map((tag) => shipped[tag]);
  return catalogs.length > 0 ? Object.assign({}, ...catalogs.reverse()) : undefined;
}
