import { parse } from 'node:path';
import type { CatalogFile } from '../../node/catalog-file.js';
import { localeOfName } from '../../node/catalog-folder.js';
import { InputError } from '../../node/input-error.js';
import { isIdentifier } from '../../registry/code.js';
import { BUILT_INS } from '../project/built-ins.js';
import { toWrite } from '../project/catalog-writer.js';
import type { ProjectKeys } from '../project/keys.js';
import { openCatalog } from '../project/languages.js';
import type { ProjectCatalog } from '../project/project-catalog.js';
import { refTo, type Settings } from '../project/settings.js';
import { type ProjectKey, toIcuSource } from '../project/translation-unit.js';
import { isUnused } from '../project/unused.js';
import type { Merge, MergeRules } from './merge.js';

/** Opens the flat file of sources that a translation platform reads, unless it is some other file. */
export function openSourceCatalog(
  name: string,
  { cwd, dir, sourceLanguage }: Settings,
  keys: ProjectKeys,
  catalogs: readonly CatalogFile[],
): CatalogFile {
  const ref = refTo(cwd, name);
  const { dir: folder, name: stem } = parse(ref.path);
  if (folder === refTo(cwd, dir).path && localeOfName(stem)) {
    throw new InputError(
      `is the name of a language’s catalog. Choose another name for "sourceCatalog", such as ${dir}/source.json.`,
      ref.file,
    );
  }
  const catalog = openCatalog(ref, sourceLanguage);
  const texts = Object.entries(catalog.document.value);
  const isKnown = (code: string): boolean =>
    keys.own.has(code) || BUILT_INS.has(code) || catalogs.some(({ entries }) => entries.has(code));
  const isOurs =
    texts.every(([, text]) => typeof text === 'string') &&
    (texts.length === 0 || texts.some(([code]) => isKnown(code)));
  if (!isOurs) {
    throw new InputError(
      'has other content, which would be overwritten. Delete it, or choose another name for "sourceCatalog".',
      ref.file,
    );
  }
  return catalog;
}

/** A platform may delete the translations of a key that leaves this file, so only `prune` removes one. */
export function mergeSourceCatalog(
  catalog: ProjectCatalog,
  { keys, wanted, prune }: Omit<MergeRules, 'sources'>,
  inSourceLanguage: CatalogFile | undefined,
): Merge {
  const toText = (key: ProjectKey): string =>
    (key.inline && isIdentifier(key.code) && inSourceLanguage?.entries.get(key.code)?.message) ||
    toIcuSource(key);
  const texts = new Map(Object.entries(catalog.document.value));
  const gone = [...texts.keys()].filter((code) => isUnused(code, catalog, keys));
  const added = wanted.map(({ code }) => code).filter((code) => !texts.has(code));
  for (const key of wanted) texts.set(key.code, toText(key));
  if (prune) for (const code of gone) texts.delete(code);
  return {
    added,
    stale: [],
    unused: prune ? [] : gone,
    pruned: prune ? gone : [],
    write: toWrite(catalog, Object.fromEntries(texts)),
  };
}
