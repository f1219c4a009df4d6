import { type CatalogEntry, isUntranslated } from '../../catalog/entries.js';
import { findPreviousSource } from '../../catalog/previous-source.js';
import type { CatalogFile } from '../../node/catalog-file.js';
import { isReserved } from '../../registry/built-in.js';
import { isFieldCode, isIdentifier, splitCode } from '../../registry/code.js';
import type { KeyDefinition } from '../../registry/key.js';
import { compareCodes } from '../../registry/skeleton.js';
import { BUILT_INS } from './built-ins.js';
import { entryToKey } from './catalog-keys.js';
import { withDefaultDescription } from './default-description.js';
import { wasImported } from './imported.js';
import {
  entryToInlineKey,
  isHandWrittenInline,
  isInlineEntry,
  withReadableSource,
} from './inline-entries.js';
import { isLeftToI18next, type ProjectKeys } from './keys.js';
import { shippedFor, tagsServing } from './languages.js';
import { type ProjectKey, type TranslationUnit, toIcuSource } from './translation-unit.js';
import { findOwnKey, isUnused } from './unused.js';

/** Pairs each key in use, built-in ones too, with what `catalog` says for it. Sorted by code. */
export function listUnits(
  catalog: CatalogFile,
  all: readonly CatalogFile[],
  keys: ProjectKeys,
): TranslationUnit[] {
  const { locale, entries } = catalog;
  const shipped = shippedFor(locale);
  const parents = tagsServing(
    locale,
    all.map((each) => each.locale),
  )
    .filter((tag) => tag !== locale)
    .flatMap((tag) => all.find((each) => each.locale === tag) ?? []);
  const sourceLanguages = new Set(Array.from(keys.own.values(), ({ language }) => language));
  const readable = [...sourceLanguages.add(keys.inline.language)].filter(
    (language) => tagsServing(locale, [language]).length > 0,
  );

  function findKey(code: string): ProjectKey | undefined {
    const known = findOwnKey(code, catalog, keys) ?? BUILT_INS.get(code);
    const entry = entries.get(code);
    if (known || !entry || isUnused(code, catalog, keys)) return known;
    if (
      isInlineEntry(code, catalog) ||
      (keys.inline.enabled && isHandWrittenInline(code, catalog)) ||
      (!wasImported(code, catalog) && !isFieldCode(code) && keys.inline.texts.has(code))
    ) {
      if (!keys.inline.enabled) return undefined;
      return withReadableSource(entryToInlineKey(entry, keys.inline.language), entry);
    }
    // Only the catalog has it: a key from a run with an entry, or a translator's own wording.
    const { base = code } = splitCode(code);
    const reworded = base === code ? undefined : findKey(base);
    return entryToKey(entry) ?? (reworded && { ...reworded, code });
  }

  function inheritedBy(key: ProjectKey): TranslationUnit['inherited'] {
    for (const parent of parents) {
      const message = readTranslation(parent.entries.get(key.code), key);
      if (message) return { from: 'parent', message };
    }
    // Users see an inline text itself, which is of no use if it is a name such as `errors.required`.
    const hasSource = key.inline ? !isIdentifier(key.code) : keys.own.has(key.code);
    if (hasSource && readable.includes(key.language))
      return { from: 'source', message: toIcuSource(key) };
    const message = !keys.own.has(key.code) && BUILT_INS.has(key.code) && shipped?.[key.code];
    return message ? { from: 'shipped', message } : undefined;
  }

  // A key that we added later is missing only once `extract` has listed it, so an upgrade fails no CI.
  const builtIns = [...BUILT_INS.keys()].filter(
    (code) => shipped || (!keys.fromCatalog && isReserved(code)),
  );
  const codes = new Set([...keys.own.keys(), ...builtIns, ...entries.keys()]);
  return [...codes].sort(compareCodes).flatMap((code) => {
    const key = findKey(code);
    if (!key) return [];
    const { base = code } = splitCode(code);
    const entry = entries.get(code);
    const message = readTranslation(entry, key);
    if (!message && isLeftToI18next(key, locale, keys)) return [];
    const reworded = base === code || key.inline ? undefined : findKey(base);
    return {
      key: withDefaultDescription(key, reworded),
      base: reworded,
      message,
      previousSource: message ? findPreviousSource(entry, key.message) : undefined,
      inherited: inheritedBy(key),
    };
  });
}

function readTranslation(entry: CatalogEntry | undefined, key: KeyDefinition): string {
  return entry && !isUntranslated(entry, key.message) ? (entry.message ?? '') : '';
}
