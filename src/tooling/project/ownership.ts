import type { CatalogEntry } from '../../catalog/entries.js';
import type { CatalogFile } from '../../node/catalog-file.js';
import { splitCode } from '../../registry/code.js';
import { BUILT_INS } from './built-ins.js';
import { PLURAL_SUFFIX } from './i18next-entries.js';
import { wasImported } from './imported.js';
import { isMarkedInline } from './inline-entries.js';
import type { ProjectKeys } from './keys.js';
import { isOwnEntry } from './unused.js';

const USUAL_PREFIXES = ['validation.', 'translation.validation.'];
const I18NEXT_SYNTAX = /^[^{]*\{\{-?\s*[\p{L}_][^{}]*\}\}|\$t\(/u;
/** So many unknown texts, and no known one, are not a few keys that were deleted. */
const MIN_FOREIGN_TEXTS = 3;

function isKnown(code: string, catalog: CatalogFile, { own }: ProjectKeys): boolean {
  const { base = code } = splitCode(code);
  const isKey = (each: string): boolean =>
    own.has(each) || BUILT_INS.has(each) || wasImported(each, catalog);
  return isKey(code) || isKey(base) || isMarkedInline(code, catalog);
}

/** The texts that no key explains, and that could be anyone's. */
function listUnknown(catalog: CatalogFile, keys: ProjectKeys): CatalogEntry[] {
  return [...catalog.entries.values()].filter(
    (entry) => !isOwnEntry(entry) && !isKnown(entry.code, catalog, keys),
  );
}

function countOwnTranslations(catalog: CatalogFile, keys: ProjectKeys): number {
  return [...catalog.entries.values()].filter(
    (entry) => entry.message && (isOwnEntry(entry) || isKnown(entry.code, catalog, keys)),
  ).length;
}

/** The prefix of our messages, if the file is i18next's although no setting says so. */
export function detectI18nextPrefix(catalog: CatalogFile, keys: ProjectKeys): string | undefined {
  const unknown = listUnknown(catalog, keys);
  const own = countOwnTranslations(catalog, keys);
  const prefix = USUAL_PREFIXES.find((each) => {
    const names = unknown
      .filter(({ code }) => code.startsWith(each))
      .map(({ code }) => code.slice(each.length));
    const isOurs = (name: string): boolean =>
      [name, name.replace(PLURAL_SUFFIX, '')].some((code) => isKnown(code, catalog, keys));
    return names.filter(isOurs).length > own;
  });
  const isOnlyTheApps =
    own === 0 &&
    unknown.length === catalog.entries.size &&
    unknown.some((text) => isInI18nextSyntax(text, catalog));
  return prefix ?? (isOnlyTheApps ? USUAL_PREFIXES[0] : undefined);
}

function isInI18nextSyntax(
  { code, message = '' }: CatalogEntry,
  { entries }: CatalogFile,
): boolean {
  return (
    I18NEXT_SYNTAX.test(message) ||
    (code.endsWith('_one') && entries.has(code.replace(/one$/, 'other')))
  );
}

/** Why a catalog seems to hold texts that are not ours, if it does. `wasKey` knows earlier keys. */
export function findForeignTexts(
  catalog: CatalogFile,
  keys: ProjectKeys,
  wasKey: (code: string) => boolean,
): string | undefined {
  const unknown = listUnknown(catalog, keys).filter(
    ({ code, message }) => message !== '' && !wasKey(code),
  );
  const foreign = unknown.find((text) => isInI18nextSyntax(text, catalog));
  if (foreign) return `"${foreign.code}" is not a key, and uses i18next syntax`;
  const texts = unknown.filter(({ code }) => !keys.inline.texts.has(code));
  const shown = findShownByApp(texts, '', keys);
  if (shown) return shown;
  return texts.length >= MIN_FOREIGN_TEXTS && countOwnTranslations(catalog, keys) === 0
    ? `None of its ${texts.length} texts is for a key of this project`
    : undefined;
}

/** Why the texts under i18next's prefix seem to be not only ours, if they do. */
export function findForeignI18nextTexts(
  catalog: CatalogFile,
  prefix: string,
  keys: ProjectKeys,
): string | undefined {
  return findShownByApp(listUnknown(catalog, keys), prefix, keys);
}

function findShownByApp(
  texts: CatalogEntry[],
  prefix: string,
  keys: ProjectKeys,
): string | undefined {
  const name = texts
    .map(({ code }) => prefix + code)
    .find((each) => keys.isShownByApp(each) || keys.isShownByApp(each.replace(PLURAL_SUFFIX, '')));
  return name && `"${name}" is not a key, but the app’s own code translates it`;
}
