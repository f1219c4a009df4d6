import { readEntries } from '../../catalog/entries.js';
import { countedParam } from '../../i18next/counted.js';
import { assertNoDuplicates, type CatalogFile } from '../../node/catalog-file.js';
import type { JsonObject } from '../../node/json-document.js';
import { isIdentifier } from '../../registry/code.js';
import type { KeyDefinition } from '../../registry/key.js';
import { compareCodes } from '../../registry/skeleton.js';
import { noteImported, toWrite } from '../project/catalog-writer.js';
import { PLURAL_SUFFIX } from '../project/i18next-entries.js';
import { readInlineList } from '../project/inline-entries.js';
import { deleteAll, nestedLocation, setAt } from '../project/json-tree.js';
import { tagsServing } from '../project/languages.js';
import { isUnused } from '../project/unused.js';
import type { Changes, Merge, MergeRules } from './merge.js';
import { findRenames } from './renames.js';

/** Merges the keys into i18next's JSON, under `keyPrefix`. The app's other texts stay as they are. */
export function mergeI18next(
  catalog: CatalogFile,
  { keys, wanted, prune, sources }: MergeRules,
  keyPrefix: string,
): Merge {
  assertNoDuplicates(catalog);
  const root = structuredClone(catalog.document.value);
  const prefix = keyPrefix && `${keyPrefix}.`;
  const changes: Changes = { added: [], stale: [], unused: [], pruned: [] };
  const pruned: string[][] = [];
  const present = new Set<string>();
  const isInline = (name: string): boolean =>
    [name, name.replace(PLURAL_SUFFIX, ''), name.slice(prefix.length)].some(
      (each) => keys.inline.texts.has(each) || readInlineList(catalog).has(each),
    );

  const moved = Array.from(findRenames(catalog, keys, sources), ([to, { code }]) => ({
    from: code,
    to,
  }));
  if (moved.length > 0) changes.moved = moved;
  const carried = new Map<string, string>();

  for (const { code: name, location, fields, message } of readEntries(root)) {
    if (!name.startsWith(prefix)) continue;
    const code = name.slice(prefix.length);
    const stem = catalog.entries.has(code) ? code : code.replace(PLURAL_SUFFIX, '');
    const moves = moved.filter(({ from }) => from === stem);
    if (moves.length > 0 && message !== undefined) {
      for (const { to } of moves) carried.set(to + code.slice(stem.length), message);
      if (prune && !keys.own.has(stem)) {
        pruned.push(location);
        continue;
      }
    }
    // In i18next's JSON, what looks like an entry is two texts called "source" and "message".
    for (const each of fields ? Object.keys(fields).map((field) => `${code}.${field}`) : [code])
      present.add(each);
    if (
      fields ||
      ![code, code.replace(PLURAL_SUFFIX, '')].every((each) => isUnused(each, catalog, keys))
    )
      continue;
    changes[prune ? 'pruned' : 'unused'].push(code);
    if (prune) pruned.push(location);
  }
  deleteAll(root, pruned);

  if (keys.imported) noteImported(root, [...keys.imported]);

  const others = readEntries(catalog.document.value).filter(
    ({ code, location }) => location.length > 1 || !isInline(code),
  );
  const isFlat =
    others.length > 0 &&
    others.every(({ location }) => location.length === 1 && location[0]?.includes('.'));
  const defined = wanted.filter(({ inline }) => !inline);
  const places = new Map(readEntries(root).map(({ code, location }) => [code, location]));
  const place = (name: string): string[] =>
    places.get(name) ?? (isFlat ? [name] : nestedLocation(root, name, () => false));
  for (const [code, text] of carried) setAt(root, place(prefix + code), text);
  for (const code of defined.flatMap((key) => listNames(key, catalog.locale))) {
    if (present.has(code) || carried.has(code)) continue;
    setAt(root, place(prefix + code), '');
    changes.added.push(code);
  }
  if (keys.inline.enabled) changes.added.push(...addInlineTexts(catalog, root, wanted, prefix));
  return { ...changes, write: toWrite(catalog, root) };
}

/**
 * Adds the inline texts that the file lacks, and lists them under `$inline`. They stand under the
 * prefix, as an empty text at the top would be what the app's own `t` gives for that key.
 */
function addInlineTexts(
  catalog: CatalogFile,
  root: JsonObject,
  wanted: MergeRules['wanted'],
  prefix: string,
): string[] {
  const present = new Set(
    readEntries(root).flatMap(({ code, fields = {} }) => [
      code,
      code.replace(PLURAL_SUFFIX, ''),
      ...Object.keys(fields).map((field) => `${code}.${field}`),
    ]),
  );
  const missing = wanted
    .filter(({ inline }) => inline)
    .filter(
      ({ code, language }) =>
        isIdentifier(code) || tagsServing(catalog.locale, [language]).length === 0,
    )
    .map(({ code }) => code)
    .filter((text) => !present.has(text) && !present.has(prefix + text));
  // With no prefix there is no safe place, and the list alone shows what to translate.
  for (const text of missing) {
    if (prefix && !Object.hasOwn(root, prefix + text)) setAt(root, [prefix + text], '');
  }

  const before = readInlineList(catalog);
  const kept = [...before.keys()].filter((text) => present.has(prefix + text));
  const listed = [...kept, ...missing].sort(compareCodes);
  if (listed.length > 0) root.$inline = listed;
  else delete root.$inline;
  return missing.filter((text) => !before.has(text));
}

/** A key's names in one language: its code, or its code with each plural suffix. */
function listNames(key: KeyDefinition, locale: string): string[] {
  const counted = countedParam(key);
  if (!counted) return [key.code];
  const type = counted.isOrdinal ? 'ordinal' : 'cardinal';
  const { pluralCategories } = new Intl.PluralRules([locale, 'en'], { type }).resolvedOptions();
  return pluralCategories.map(
    (form) => `${key.code}${counted.isOrdinal ? '_ordinal' : ''}_${form}`,
  );
}
