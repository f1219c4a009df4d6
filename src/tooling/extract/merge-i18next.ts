import { existsSync, readdirSync } from 'node:fs';
import { readEntries } from '../../catalog/entries.js';
import { countedParam } from '../../i18next/counted.js';
import { PLURAL_CATEGORIES } from '../../message/ast.js';
import { assertNoDuplicates, type CatalogFile } from '../../node/catalog-file.js';
import { localeOfName, resolveChild } from '../../node/catalog-folder.js';
import { withFile } from '../../node/input-error.js';
import type { JsonObject } from '../../node/json-document.js';
import type { FileRef } from '../../node/read-file.js';
import type { KeyDefinition } from '../../registry/key.js';
import { compareCodes } from '../../registry/skeleton.js';
import { noteImported, toWrite } from '../project/catalog-writer.js';
import { readInlineList } from '../project/inline-entries.js';
import { deleteAll, nestedLocation, setAt } from '../project/json-tree.js';
import { refTo, type Settings } from '../project/settings.js';
import { isUnused } from '../project/unused.js';
import type { Write } from '../project/write-files.js';
import type { Changes, MergeRules } from './merge.js';

const SUFFIX = new RegExp(`(_ordinal)?_(${PLURAL_CATEGORIES.join('|')})$`);

/** Each language's `<dir>/<tag>/<ns>.json`, as i18next's backends lay them out. */
export function listNamespace({ cwd, dir, locales }: Settings, ns: string): Map<string, FileRef> {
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

/** Merges the keys into i18next's JSON, under `keyPrefix`. The app's other texts stay as they are. */
export function mergeI18next(
  catalog: CatalogFile,
  { keys, wanted, prune }: MergeRules,
  keyPrefix: string,
): Changes & { write: Write } {
  assertNoDuplicates(catalog);
  const root = structuredClone(catalog.document.value);
  const prefix = keyPrefix && `${keyPrefix}.`;
  const changes: Changes = { added: [], stale: [], unused: [], pruned: [] };
  const pruned: string[][] = [];
  const present = new Set<string>();
  const isInline = (name: string): boolean =>
    [name, name.replace(SUFFIX, '')].some(
      (each) => keys.inline.texts.has(each) || readInlineList(catalog).has(each),
    );

  for (const { code: name, location, fields } of readEntries(root)) {
    if (!name.startsWith(prefix)) continue;
    const code = name.slice(prefix.length);
    // In i18next's JSON, what looks like an entry is two texts called "source" and "message".
    for (const each of fields ? Object.keys(fields).map((field) => `${code}.${field}`) : [code])
      present.add(each);
    if (isInline(name)) continue;
    if (fields || ![code, code.replace(SUFFIX, '')].every((each) => isUnused(each, catalog, keys)))
      continue;
    changes[prune ? 'pruned' : 'unused'].push(code);
    if (prune) pruned.push(location);
  }
  deleteAll(root, pruned);

  if (keys.imported) noteImported(root, [...keys.imported]);

  const others = [...catalog.entries.values()].filter(
    ({ code, location }) => location.length > 1 || !isInline(code),
  );
  const isFlat =
    others.length > 0 &&
    others.every(({ location }) => location.length === 1 && location[0]?.includes('.'));
  const defined = wanted.filter(({ inline }) => !inline);
  for (const code of defined.flatMap((key) => listNames(key, catalog.locale))) {
    if (present.has(code)) continue;
    setAt(root, isFlat ? [prefix + code] : nestedLocation(root, prefix + code, () => false), '');
    changes.added.push(code);
  }
  if (keys.inline.enabled)
    mergeInlineTexts(catalog, root, { keys, wanted, prune }, prefix, changes);
  return { ...changes, write: toWrite(catalog, root) };
}

/**
 * An inline text is a key at the top, among the app's own. So only one that we added, and listed
 * under `$inline`, can become unused.
 */
function mergeInlineTexts(
  catalog: CatalogFile,
  root: JsonObject,
  { keys, wanted, prune }: MergeRules,
  prefix: string,
  changes: Changes,
): void {
  const listed = new Map(
    [...readInlineList(catalog)].filter(([text]) => Object.hasOwn(root, text)),
  );
  for (const text of listed.keys()) {
    if (typeof root[text] !== 'string' || !isUnused(text, catalog, keys)) continue;
    changes[prune ? 'pruned' : 'unused'].push(text);
    if (!prune) continue;
    delete root[text];
    listed.delete(text);
  }

  const present = new Set(
    readEntries(root).flatMap(({ code, fields = {} }) => [
      code,
      code.replace(SUFFIX, ''),
      ...Object.keys(fields).map((field) => `${code}.${field}`),
    ]),
  );
  for (const { code: text, inline } of wanted) {
    if (!inline || Object.hasOwn(root, text) || present.has(text) || present.has(prefix + text))
      continue;
    setAt(root, [text], '');
    listed.set(text, []);
    changes.added.push(text);
  }
  if (listed.size > 0) root.$inline = [...listed.keys()].sort(compareCodes);
  else delete root.$inline;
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
