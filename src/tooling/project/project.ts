import { assertNoDuplicates, type CatalogFile } from '../../node/catalog-file.js';
import { InputError, type Notice } from '../../node/input-error.js';
import type { FileRef } from '../../node/read-file.js';
import { isIdentifier } from '../../registry/code.js';
import { BUILT_INS } from './built-ins.js';
import { readKeysFromCatalog } from './catalog-keys.js';
import { listInlineNotices, suggestInline } from './inline-notices.js';
import { isLeftToI18next, type ProjectKeys, readKeysFromCode } from './keys.js';
import { listLanguages, tagsServing } from './languages.js';
import { listUnits } from './list-units.js';
import {
  assertIcu,
  listCatalogNotices,
  openProjectCatalog,
  type ProjectCatalog,
} from './project-catalog.js';
import { refTo, type Settings } from './settings.js';
import type { ProjectKey, TranslationUnit } from './translation-unit.js';

/** A project's keys and catalogs, as `check`, `export`, `import` and `edit` see them. */
export interface Project {
  keys: ProjectKeys;
  catalogs: ProjectCatalog[];
  notices: Notice[];
}

const USUAL_NAMESPACES = [
  ['validation', ''],
  ['validation', 'validation'],
  ['translation', 'validation'],
  ['common', 'validation'],
];

export async function openProject(settings: Settings): Promise<Project> {
  const keys = settings.source
    ? readKeysFromCatalog(settings, settings.source)
    : await readKeysFromCode(settings);
  const { catalogs, strays } = listNeededLanguages(settings, keys);
  if (catalogs.size === 0) return openNamespace(settings, keys);
  const opened = Array.from(catalogs, ([locale, ref]) =>
    openProjectCatalog(ref, locale, settings, keys),
  );
  return {
    keys,
    catalogs: opened,
    notices: [...collectNotices(keys, strays, settings), ...listCatalogNotices(opened)],
  };
}

/** For a folder with no catalog: i18next's `<tag>/<namespace>.json`, which no setting names. */
function openNamespace(settings: Settings, keys: ProjectKeys): Project {
  for (const [ns, keyPrefix] of settings.ns ? [] : USUAL_NAMESPACES) {
    const guessed = { ...settings, i18next: true, ns, keyPrefix: settings.keyPrefix ?? keyPrefix };
    const catalogs = Array.from(listLanguages(guessed).catalogs, ([locale, ref]) => ({
      ...openProjectCatalog(ref, locale, guessed, keys),
      shared: 'It is read as a namespace of i18next, although "ns" is not set',
    }));
    const hasKey = ({ entries }: ProjectCatalog): boolean =>
      [...entries.keys()].some((code) => keys.own.has(code) || BUILT_INS.has(code));
    if (!catalogs.some(hasKey)) continue;
    return {
      keys,
      catalogs,
      notices: [...collectNotices(keys, [], settings), ...listCatalogNotices(catalogs)],
    };
  }
  throw noLanguages(settings);
}

/** The project's languages, and its source language if a message such as `errors.name` needs a text. */
export function listNeededLanguages(
  settings: Settings,
  keys: ProjectKeys,
): ReturnType<typeof listLanguages> {
  const listed = listLanguages(settings);
  if (settings.i18next && settings.ns) return listed;
  const { sourceLanguage } = settings;
  const locales = [sourceLanguage, ...listed.catalogs.keys()];
  // For a name that the app's i18next has, its own `fallbackLng` gives the text.
  const needsText = (key: ProjectKey): boolean =>
    !!key.inline &&
    isIdentifier(key.code) &&
    !locales.some((locale) => isLeftToI18next(key, locale, keys));
  const isServed = tagsServing(sourceLanguage, listed.catalogs.keys()).length > 0;
  return !isServed && [...keys.own.values()].some(needsText)
    ? listLanguages({ ...settings, locales: [...settings.locales, sourceLanguage] })
    : listed;
}

/** One language of a project, which need not have a file yet. */
export async function openLanguage(
  settings: Settings,
  locale: string,
): Promise<{ project: Project; catalog: CatalogFile; units: TranslationUnit[] }> {
  const project = await openProject({ ...settings, locales: [...settings.locales, locale] });
  const catalog = project.catalogs.find((each) => each.locale === locale) as CatalogFile;
  project.catalogs.forEach(assertIcu);
  assertNoDuplicates(catalog);
  return { project, catalog, units: listUnits(catalog, project.catalogs, project.keys) };
}

export function noLanguages({ dir }: Settings): InputError {
  return new InputError(
    `There are no catalogs in ${dir}. To create them, run: valingo extract --locales de,fr`,
  );
}

export function collectNotices(keys: ProjectKeys, strays: FileRef[], settings: Settings): Notice[] {
  const { cwd, skeleton, source, sourceCatalog } = settings;
  const expected = [skeleton, source, sourceCatalog].map((name) => name && refTo(cwd, name).path);
  return [
    ...keys.unseen,
    ...listInlineNotices(keys),
    ...suggestInline(keys, settings),
    ...strays
      .filter(({ path }) => !expected.includes(path))
      .map(({ file }) => ({
        file,
        line: 1,
        column: 1,
        message: 'Ignored, because its name is not a language tag such as de or pt-BR.',
      })),
  ];
}
