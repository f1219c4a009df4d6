import { realpathSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import type { CatalogEntry } from '../../catalog/entries.js';
import { parseTag } from '../../locale/tag.js';
import { parseMessage } from '../../message/parse.js';
import { assertNoDuplicates, findPosition, readCatalogFile } from '../../node/catalog-file.js';
import { localeOfName } from '../../node/catalog-folder.js';
import { type FilePosition, InputError, type Notice } from '../../node/input-error.js';
import { toDefinition } from '../../registry/definition.js';
import type { KeyDefinition } from '../../registry/key.js';
import { BUILT_INS } from './built-ins.js';
import { createI18nextLookUp, type I18nextLookUp } from './i18next-texts.js';
import { findInlineTexts } from './inline/find-inline-texts.js';
import { entryToInlineKey, isInlineEntry, isMarkedInline } from './inline-entries.js';
import { toInlineKeys } from './inline-keys.js';
import { findLeftOutTexts } from './left-out-sources.js';
import { AT_RUN_TIME } from './scan/find-keys.js';
import { runEntry } from './scan/run-entry.js';
import { includePatterns, listSources, scanSources } from './scan/scan-sources.js';
import { createSourceReader, type SourceReader } from './scan/source-reader.js';
import { refTo, type Settings } from './settings.js';
import type { ProjectKey } from './translation-unit.js';

/** A project's own keys. */
export interface ProjectKeys {
  /** With the setting `inline`, the inline texts are among them. */
  own: Map<string, ProjectKey>;
  /** The codes that only running the entry showed. `undefined` if none was run. */
  imported: Set<string> | undefined;
  /** Where keys are defined that this run could not see. While there are any, no key is unused. */
  unseen: Notice[];
  /** The codes whose options this run could read only in part. */
  partial: Set<string>;
  /** Whether a catalog gave them. Then no built-in key is asked for unless it lists that. */
  fromCatalog?: true;
  inline: InlineTexts;
}

/** What a run knows of inline texts. It looks also without the setting, to leave their entries alone. */
export interface InlineTexts {
  enabled: boolean;
  language: string;
  /** Each text that is no key's code, with its first place. */
  texts: Map<string, FilePosition>;
  /** Texts that are known only at run time. */
  dynamic: Notice[];
  /** Files that this run could not parse, or left out. While there are any, nothing is unused. */
  unreadable: Notice[];
  isInI18next: I18nextLookUp;
}

type DefinedKeys = Omit<ProjectKeys, 'inline'>;

export async function readKeysFromCode(settings: Settings): Promise<ProjectKeys> {
  const files = listSources(settings);
  if (files.length === 0 && !settings.import) {
    throw new InputError(
      `No source files match ${includePatterns(settings).join(', ')}. Name them, as in: valingo extract "app/**/*.ts"`,
    );
  }
  const reader = createSourceReader(settings.cwd);
  const keys = await readDefinedKeys(files, settings, reader);
  const scan = findInlineTexts(files, settings, reader);
  const found = scan.texts.filter(
    ({ text }) => text.trim() && !keys.own.has(text) && !BUILT_INS.has(text),
  );
  const { inline: enabled = false, sourceLanguage: language } = settings;
  if (enabled) for (const key of toInlineKeys(found, language)) keys.own.set(key.code, key);
  const texts = new Map(found.map(({ text, position }) => [text, position]));
  const leftOut = enabled ? findLeftOutTexts(scan, files, settings, reader) : [];
  const unreadable = [...scan.unreadable, ...leftOut];
  const isInI18next = createI18nextLookUp(settings);
  return {
    ...keys,
    inline: { enabled, language, texts, dynamic: scan.dynamic, unreadable, isInI18next },
  };
}

async function readDefinedKeys(
  files: string[],
  settings: Settings,
  reader: SourceReader,
): Promise<DefinedKeys> {
  const { keys: own, unseen, partial } = scanSources(files, settings, reader);
  if (!settings.import) return { own, imported: undefined, unseen, partial };

  const imported = new Set<string>();
  const run = await runEntry(settings.cwd, settings.import, settings.sourceLanguage);
  for (const key of run.keys) {
    partial.delete(key.code);
    const scanned = own.get(key.code);
    if (!scanned) imported.add(key.code);
    else if (scanned.message !== key.message) {
      throw new InputError(
        `defines "${key.code}" as "${key.message}", and the sources as "${scanned.message}". Give each text a code of its own.`,
        settings.import,
      );
    }
    own.set(key.code, key);
  }
  // A file that the entry never ran has still not shown its keys.
  const isSettled = ({ file, message }: Notice): boolean =>
    message === AT_RUN_TIME && run.callers.includes(realpathSync(resolve(settings.cwd, file)));
  return { own, imported, unseen: unseen.filter((notice) => !isSettled(notice)), partial };
}

/** Whether a key is an inline text that the app's i18next files translate, so that it needs no entry. */
export const isLeftToI18next = (
  key: ProjectKey,
  locale: string,
  { inline }: ProjectKeys,
): boolean => key.inline !== undefined && inline.isInI18next(key.code, locale);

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
    const unstated = BUILT_INS.get(code)?.language ?? sourceLanguage;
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
      ...(BUILT_INS.get(code) ?? entryToKey(entry, message)),
      code,
      message,
      language,
    });
  }
  const inline = {
    enabled,
    language: sourceLanguage,
    texts,
    dynamic: [],
    unreadable: [],
    isInI18next: createI18nextLookUp(settings),
  };
  return { own, imported: new Set(), unseen: [], partial: new Set(), fromCatalog: true, inline };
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
