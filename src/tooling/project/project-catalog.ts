import { isRecord } from '../../internal/is-record.js';
import { type CatalogFile, findPosition, indexEntries } from '../../node/catalog-file.js';
import { InputError, type Notice } from '../../node/input-error.js';
import type { FileRef } from '../../node/read-file.js';
import { BUILT_INS } from './built-ins.js';
import { readI18nextEntries } from './i18next-entries.js';
import { wasImported } from './imported.js';
import type { ProjectKeys } from './keys.js';
import { openCatalog } from './languages.js';
import { lazy } from './maps.js';
import { detectI18nextPrefix, findForeignI18nextTexts, findForeignTexts } from './ownership.js';
import { listDependencies, refTo, type Settings } from './settings.js';
import { isUnused, type Ownership } from './unused.js';

/** A catalog as the commands see it, which takes the project's keys and settings. */
export interface ProjectCatalog extends CatalogFile, Ownership {
  /** The shape to start an empty file in. Defaults to entries. */
  firstShape?: 'string' | undefined;
}

const SHARED_NAMESPACES = [undefined, 'translation', 'common'];

export function openProjectCatalog(
  ref: FileRef,
  locale: string,
  settings: Settings,
  keys: ProjectKeys,
): ProjectCatalog {
  return withLeftOut(interpret(openCatalog(ref, locale), settings, keys), keys);
}

/** Looks for the keys that seem to be gone beyond the scanned files, before any counts as unused. */
export function withLeftOut(catalog: ProjectCatalog, keys: ProjectKeys): ProjectCatalog {
  for (const code of catalog.entries.keys()) {
    const place = isUnused(code, catalog, keys) && keys.findLeftOut(code);
    if (!place) continue;
    const message = `"${code}" seems to be defined here, but this run did not read it as a key, so no key is marked unused. Add this file to the globs or to "include". If it does not import from valingo, set "modules" or "import".`;
    return { ...catalog, leftOut: { ...place, message } };
  }
  return catalog;
}

function interpret(file: CatalogFile, settings: Settings, keys: ProjectKeys): ProjectCatalog {
  const asI18next = (prefix: string, shared: string | undefined): ProjectCatalog => {
    const i18next = { prefix, isIcu: listDependencies(settings.cwd).includes('i18next-icu') };
    const catalog = { ...file, entries: readI18nextEntries(file, i18next, keys), i18next };
    return { ...catalog, shared: shared ?? findForeignI18nextTexts(catalog, prefix, keys) };
  };
  if (settings.i18next) {
    const { keyPrefix = 'validation', ns } = settings;
    if (keyPrefix) return asI18next(`${keyPrefix}.`, undefined);
    const isShared = SHARED_NAMESPACES.includes(ns);
    return asI18next(
      '',
      isShared ? 'With an empty "keyPrefix", it also contains the app’s own texts' : undefined,
    );
  }

  const isKey = (code: string): boolean =>
    keys.own.has(code) ||
    BUILT_INS.has(code) ||
    wasImported(code, file) ||
    isPlatformObject(file.document.value[code]);
  const catalog = { ...file, ...indexEntries(file.document, isKey) };
  const prefix = detectI18nextPrefix(catalog, keys);
  if (prefix)
    return asI18next(prefix, 'It is read as i18next’s JSON, although "i18next" is not set');
  assertWholeEntries(catalog, keys);
  const { cwd, sourceCatalog, sourceLanguage } = settings;
  const getSources = lazy(() =>
    sourceCatalog ? openCatalog(refTo(cwd, sourceCatalog), sourceLanguage) : undefined,
  );
  const wasKey = (code: string): boolean => !!getSources()?.entries.has(code);
  // A platform that reads a flat source file reads flat translations.
  const firstShape = sourceCatalog ? 'string' : undefined;
  return { ...catalog, firstShape, shared: findForeignTexts(catalog, keys, wasKey) };
}

/** Once its key is gone, it must still not be taken for a group that new codes can nest in. */
const isPlatformObject = (value: unknown): boolean =>
  isRecord(value) && Object.keys(value).sort().join() === 'description,message';

/** Refuses i18next's JSON, for a command that would write ICU messages into it. */
export function assertIcu({ i18next, file }: ProjectCatalog): void {
  if (!i18next) return;
  throw new InputError(
    'is i18next’s JSON, so it was not changed. "valingo extract --i18next" and "valingo check" support it. For the other commands, set "dir" to a separate folder of ICU catalogs.',
    file,
  );
}

/** Why entries of these catalogs cannot be called unused. */
export function listCatalogNotices(catalogs: readonly ProjectCatalog[]): Notice[] {
  const leftOut = catalogs.find((catalog) => catalog.leftOut)?.leftOut;
  const sharing = catalogs.flatMap(({ shared, document }) => {
    const message = `${shared}. So its plain strings are never marked unused or pruned.`;
    return shared ? { ...document.positionAt(0), message } : [];
  });
  return leftOut ? [leftOut, ...sharing] : sharing;
}

/** An entry that lost its "source" or "message" would read as nesting, and its text as unused. */
function assertWholeEntries({ entries, document }: CatalogFile, { own }: ProjectKeys): void {
  for (const entry of entries.values()) {
    const [name, code] = [entry.location.at(-1), entry.location.slice(0, -1).join('.')];
    const isHalf = entry.shape === 'string' && (name === 'source' || name === 'message');
    if (!isHalf || !own.has(code) || own.has(entry.code) || entries.has(code)) continue;
    const lost = name === 'source' ? 'message' : 'source';
    const isNestedPlatformObject =
      name === 'message' && entry.location.length > 2 && entries.has(`${code}.description`);
    throw new InputError(
      isNestedPlatformObject
        ? `"${code}" is a nested { message, description } object. This shape is supported only at the top level. Move it there as "${code}", or add "source": "" next to "message".`
        : `"${code}" has no "${lost}" field. Add "${lost}": "" next to "${name}".`,
      findPosition(document, entry),
    );
  }
}
