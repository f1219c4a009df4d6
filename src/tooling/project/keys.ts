import { realpathSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import type { CatalogEntry } from '../../catalog/entries.js';
import { parseTag } from '../../locale/tag.js';
import { parseMessage } from '../../message/parse.js';
import { assertNoDuplicates, findPosition, readCatalogFile } from '../../node/catalog-file.js';
import { localeOfName } from '../../node/catalog-folder.js';
import { InputError, type Notice } from '../../node/input-error.js';
import { listBuiltInKeys } from '../../registry/built-in-descriptions.js';
import { toDefinition } from '../../registry/definition.js';
import type { KeyDefinition } from '../../registry/key.js';
import { AT_RUN_TIME } from './scan/find-keys.js';
import { runEntry } from './scan/run-entry.js';
import { includePatterns, listSources, scanSources } from './scan/scan-sources.js';
import { refTo, type Settings } from './settings.js';

/** A project's own keys. */
export interface ProjectKeys {
  own: Map<string, KeyDefinition>;
  /** The codes that only running the entry showed. `undefined` if none was run. */
  imported: Set<string> | undefined;
  /** Where keys are defined that this run could not see. While there are any, no key is unused. */
  unseen: Notice[];
  /** The codes whose options this run could read only in part. */
  partial: Set<string>;
  /** Whether a catalog gave them. Then no built-in key is asked for unless it lists that. */
  fromCatalog?: true;
}

export const BUILT_INS: ReadonlyMap<string, KeyDefinition> = new Map(
  listBuiltInKeys().map((key) => [key.code, key]),
);

export async function readKeysFromCode(settings: Settings): Promise<ProjectKeys> {
  const files = listSources(settings);
  if (files.length === 0 && !settings.import) {
    throw new InputError(
      `No source files match ${includePatterns(settings).join(', ')}. Name them, as in: valingo extract "app/**/*.ts"`,
    );
  }
  const { keys: own, unseen, partial } = scanSources(files, settings);
  if (!settings.import) return { own, imported: undefined, unseen, partial };

  const imported = new Set<string>();
  const run = await runEntry(settings.cwd, settings.import);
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

/** Takes the keys from a catalog: its entries' sources, or its strings in the language of its name. */
export function readKeysFromCatalog(cwd: string, source: string): ProjectKeys {
  const catalog = readCatalogFile(refTo(cwd, source), localeOfName(parse(source).name) ?? 'en');
  assertNoDuplicates(catalog);
  const own = new Map<string, KeyDefinition>();
  for (const entry of catalog.entries.values()) {
    const { code, fields } = entry;
    const message = fields?.source ?? entry.message;
    if (fields?.unused === true || typeof message !== 'string' || message === '') continue;
    const language = parseTag(fields?.language)?.name ?? (fields ? 'en' : catalog.locale);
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
  return { own, imported: new Set(), unseen: [], partial: new Set(), fromCatalog: true };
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
