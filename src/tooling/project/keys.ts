import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { type FilePosition, InputError, type Notice } from '../../node/input-error.js';
import { BUILT_INS } from './built-ins.js';
import { createI18nextLookUp, type I18nextLookUp } from './i18next-texts.js';
import { findInlineTexts } from './inline/find-inline-texts.js';
import { toInlineKeys } from './inline-keys.js';
import { findLeftOutTexts } from './left-out-sources.js';
import { lazy } from './maps.js';
import { AT_RUN_TIME } from './scan/find-keys.js';
import { findLeftOutKeys } from './scan/left-out-keys.js';
import { includePatterns, matchSources } from './scan/list-sources.js';
import { runEntry } from './scan/run-entry.js';
import { scanSources } from './scan/scan-sources.js';
import { createSourceReader, type SourceReader } from './scan/source-reader.js';
import { findTranslateCalls } from './scan/translate-calls.js';
import type { Settings } from './settings.js';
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
  /** Where a code is defined that this run did not take as a key. It can be slow. */
  findLeftOut(code: string): FilePosition | undefined;
  /** Whether the app gives this name to a translation function of its own. It can be slow. */
  isShownByApp(name: string): boolean;
}

/** What a run knows of inline texts. */
export interface InlineTexts {
  enabled: boolean;
  language: string;
  /** Each text that is no key's code, with its first place. Without the setting, reading this starts the scan. */
  readonly texts: Map<string, FilePosition>;
  /** Whether it is worth that scan to tell the user about the setting. */
  isWorthSuggesting: boolean;
  /** Texts that are known only at run time. */
  dynamic: Notice[];
  /** Files that this run could not parse, or left out. While there are any, nothing is unused. */
  unreadable: Notice[];
  /** The files that likely hold texts, but could not be parsed. They fail `extract` and `check`. */
  failed: string[];
  isInI18next: I18nextLookUp;
}

type DefinedKeys = Pick<ProjectKeys, 'own' | 'imported' | 'unseen' | 'partial'>;

/** Up to here, the scan for inline texts is too quick to notice. */
const SMALL_PROJECT_FILES = 50;

const UNMATCHED =
  'No source file matches this, so no key is marked unused. Correct it, or remove it from the command or from "include".';

export async function readKeysFromCode(settings: Settings): Promise<ProjectKeys> {
  const { files, unmatched } = matchSources(settings);
  if (files.length === 0 && !settings.import) {
    throw new InputError(
      `No source files match ${includePatterns(settings).join(', ')}. Name them, as in: valingo extract "app/**/*.ts"`,
    );
  }
  const reader = createSourceReader(settings.cwd);
  const scan = scanSources(files, settings, reader);
  const keys = await addImportedKeys(scan, settings);
  // With only `import`, the default folder need not exist.
  for (const file of settings.include ? unmatched : []) {
    keys.unseen.push({ file, line: 1, column: 1, message: UNMATCHED });
  }
  const getLeftOut = lazy(() => findLeftOutKeys(files, settings, reader));
  const getCalls = lazy(() => findTranslateCalls(files, reader));
  return {
    ...keys,
    inline: readInlineTexts(files, keys.own, settings, reader),
    findLeftOut: (code) => scan.untraced.get(code) ?? getLeftOut().get(code),
    isShownByApp: (name) => getCalls()(name),
  };
}

/** With the setting `inline`, this adds the texts to `own`. */
function readInlineTexts(
  files: string[],
  own: ProjectKeys['own'],
  settings: Settings,
  reader: SourceReader,
): InlineTexts {
  const { inline: enabled = false, sourceLanguage: language } = settings;
  const getScan = lazy(() => findInlineTexts(files, settings, reader));
  const getFound = lazy(() =>
    getScan().texts.filter(({ text }) => text.trim() && !own.has(text) && !BUILT_INS.has(text)),
  );
  const getTexts = lazy(() => new Map(getFound().map(({ text, position }) => [text, position])));
  if (enabled) for (const key of toInlineKeys(getFound(), language)) own.set(key.code, key);
  return {
    enabled,
    language,
    get texts() {
      return getTexts();
    },
    isWorthSuggesting: own.size === 0 || files.length <= SMALL_PROJECT_FILES,
    dynamic: enabled ? getScan().dynamic : [],
    unreadable: enabled
      ? [...getScan().unreadable, ...findLeftOutTexts(getScan(), files, settings, reader)]
      : [],
    failed: enabled ? getScan().failed : [],
    isInI18next: createI18nextLookUp(settings),
  };
}

async function addImportedKeys(
  { keys: own, unseen, partial }: ReturnType<typeof scanSources>,
  settings: Settings,
): Promise<DefinedKeys> {
  if (!settings.import) return { own, imported: undefined, unseen, partial };

  const imported = new Set<string>();
  const run = await runEntry(settings.cwd, settings.import, settings.sourceLanguage);
  for (const key of run.keys) {
    partial.delete(key.code);
    const scanned = own.get(key.code);
    if (!scanned) imported.add(key.code);
    else if (scanned.message !== key.message) {
      throw new InputError(
        `defines "${key.code}" as "${key.message}", and the sources as "${scanned.message}". Give each text a separate code.`,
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
