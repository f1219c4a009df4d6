import { parse } from 'node:path';
import type { CatalogEntry } from '../../catalog/entries.js';
import { parseTag } from '../../locale/tag.js';
import { parseMessage } from '../../message/parse.js';
import { assertNoDuplicates, findPosition, readCatalogFile } from '../../node/catalog-file.js';
import { localeOfName } from '../../node/catalog-folder.js';
import { InputError } from '../../node/input-error.js';
import { findEnglish, isReserved } from '../../registry/built-in.js';
import { toDefinition } from '../../registry/definition.js';
import type { KeyDefinition } from '../../registry/key.js';
import { BUILT_INS } from './built-ins.js';
import { createI18nextLookUp } from './i18next-texts.js';
import { entryToInlineKey, isInlineEntry, isMarkedInline } from './inline-entries.js';
import type { InlineTexts, ProjectKeys } from './keys.js';
import { refTo, type Settings } from './settings.js';
import type { ProjectKey } from './translation-unit.js';

/** Takes the keys from a catalog: its entries' sources, or its strings in the language of its name. */
export function readKeysFromCatalog(settings: Settings, source: string): ProjectKeys {
  const { cwd, inline: enabled = false, sourceLanguage } = settings;
  const catalog = readCatalogFile(
    refTo(cwd, source),
    localeOfName(parse(source).name) ?? sourceLanguage,
  );
  assertNoDuplicates(catalog);
  const own = new Map<string, ProjectKey>();
  const texts: InlineTexts['texts'] = new Map();
  for (const entry of catalog.entries.values()) {
    const { code, fields } = entry;
    const message = fields?.source ?? entry.message;
    if (fields?.unused === true) continue;
    // Without the setting, a source catalog may have ICU messages under any names.
    if ((enabled ? isInlineEntry : isMarkedInline)(code, catalog)) {
      texts.set(code, findPosition(catalog.document, entry));
      if (enabled) own.set(code, entryToInlineKey(entry, sourceLanguage));
      continue;
    }
    if (typeof message !== 'string' || message === '') continue;
    // Other words under a code that is not reserved are a key of the app's own.
    const builtIn =
      isReserved(code) || message === findEnglish(code) ? BUILT_INS.get(code) : undefined;
    const unstated = builtIn?.language ?? sourceLanguage;
    const language = parseTag(fields?.language)?.name ?? (fields ? unstated : catalog.locale);
    try {
      parseMessage(message);
    } catch (error) {
      throw new InputError(
        `"${code}" is not an ICU message: ${(error as Error).message}.`,
        findPosition(catalog.document, entry),
      );
    }
    own.set(code, {
      params: {},
      ...(builtIn ?? entryToKey(entry, message)),
      code,
      message,
      language,
    });
  }
  const inline = {
    enabled,
    language: sourceLanguage,
    texts,
    isWorthSuggesting: true,
    dynamic: [],
    unreadable: [],
    failed: [],
    isInI18next: createI18nextLookUp(settings),
  };
  return {
    own,
    imported: new Set(),
    unseen: [],
    partial: new Set(),
    fromCatalog: true,
    inline,
    findLeftOut: () => undefined,
    isShownByApp: () => false,
  };
}

/** The key that an entry describes, for one that the code does not show. */
export function entryToKey(
  { code, fields = {} }: CatalogEntry,
  source = fields.source,
): KeyDefinition | undefined {
  const { description, params, formats, language } = fields;
  try {
    return toDefinition('entry', code, source, { description, params, formats, language });
  } catch {
    return undefined; // A translator changed it beyond reading.
  }
}
