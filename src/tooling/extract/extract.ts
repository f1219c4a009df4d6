import { isRecord } from '../../internal/is-record.js';
import { InputError, type Notice } from '../../node/input-error.js';
import { BUILT_INS } from '../project/built-ins.js';
import { isLeftToI18next, type ProjectKeys, readKeysFromCode } from '../project/keys.js';
import { shippedFor } from '../project/languages.js';
import { withLock } from '../project/lock.js';
import { collectNotices, listNeededLanguages, noLanguages } from '../project/project.js';
import {
  listCatalogNotices,
  openProjectCatalog,
  type ProjectCatalog,
  withLeftOut,
} from '../project/project-catalog.js';
import { readSettings, refTo, type Settings, type SettingsOf } from '../project/settings.js';
import { isChange, type Write, writeFiles } from '../project/write-files.js';
import { type Changes, type Merge, mergeCatalog } from './merge.js';
import { mergeI18next } from './merge-i18next.js';
import { collectSources, noteUntraceable } from './renames.js';
import { planSkeleton } from './skeleton.js';
import { mergeSourceCatalog, openSourceCatalog } from './source-catalog.js';

export interface ExtractOptions extends SettingsOf<'skeleton' | 'sourceCatalog'> {
  /** Deletes the keys that were removed from the code, with their translations. */
  prune?: boolean | undefined;
  /** Writes nothing, and fails if a file is out of date. */
  check?: boolean | undefined;
}

export interface ExtractResult {
  /** False if `check` found a file out of date, `prune` could not finish, or a file is `unreadable`. */
  ok: boolean;
  /** The number of the project's own keys, without the inline texts. */
  keys: number;
  /** The number of inline texts. Only with the setting `inline`. */
  inlineTexts?: number;
  /** The skeleton and the source catalog have no `locale`. */
  files: (Changes & { file: string; locale?: string; changed: boolean })[];
  /** The translations that `prune` deleted (with `check`: would delete). Absent if there are none. */
  deleted?: { file: string; code: string; message: string }[];
  /** The source files whose inline texts could not be read. Absent if there are none. */
  unreadable?: string[];
  notices: Notice[];
}

interface Plan {
  result: ExtractResult;
  writes: Write[];
}

export function extractSettings(options: ExtractOptions): Settings {
  return readSettings('extract', options, { prune: 'boolean', check: 'boolean' });
}

/**
 * Finds the project's keys, and merges them into each language's file.
 * If any input cannot be read, it rejects and no file changes.
 */
export async function extract(options: ExtractOptions = {}): Promise<ExtractResult> {
  const settings = extractSettings(options);
  // The scan is slow and reads no catalog, so other writers need not wait for it.
  const keys = await readKeysFromCode(settings);
  if (options.check) return planWrites(keys, settings, options).result;
  return withLock(settings, () => {
    const { result, writes } = planWrites(keys, settings, options);
    writeFiles(writes);
    return result;
  });
}

/** All of `extract` but the writing. */
export async function planExtract(options: ExtractOptions): Promise<Plan> {
  const settings = extractSettings(options);
  return planWrites(await readKeysFromCode(settings), settings, options);
}

function planWrites(keys: ProjectKeys, settings: Settings, options: ExtractOptions): Plan {
  const {
    i18next,
    ns,
    keyPrefix = 'validation',
    skeleton,
    sourceCatalog,
    sourceLanguage,
  } = settings;
  if (!(i18next || settings.i18nextDir) && (ns ?? settings.keyPrefix) !== undefined) {
    throw new InputError('"ns" and "keyPrefix" are for i18next’s JSON. Add --i18next.');
  }
  const { catalogs, strays } = listNeededLanguages(settings, keys);
  const skeletonRef = skeleton ? refTo(settings.cwd, skeleton) : undefined;
  // The skeleton holds the English texts, and may be named for them.
  if (catalogs.get('en')?.path === skeletonRef?.path) catalogs.delete('en');
  if (catalogs.size === 0 && !skeleton && !sourceCatalog) throw noLanguages(settings);

  const opened = Array.from(catalogs, ([locale, ref]) =>
    openProjectCatalog(ref, locale, settings, keys),
  );
  const flat = sourceCatalog
    ? withLeftOut(openSourceCatalog(sourceCatalog, settings, keys, opened), keys)
    : undefined;
  const all = flat ? [flat, ...opened] : opened;
  const ownKeys = [...keys.own.values()];
  const allKeys = [
    ...ownKeys,
    ...[...BUILT_INS.values()].filter(({ code }) => !keys.own.has(code)),
  ];
  const rules = {
    keys,
    prune: options.prune ?? false,
    sources: collectSources(opened, flat, sourceLanguage, keys),
  };

  const deleted: ExtractResult['deleted'] = [];
  const hints: Notice[] = [];
  const merges = opened.map((catalog): Merge & { locale?: string } => {
    const { locale, file } = catalog;
    const listed = settings.builtins || !shippedFor(locale) ? allKeys : ownKeys;
    const wanted = listed.filter((key) => !isLeftToI18next(key, locale, keys));
    const merge = i18next
      ? mergeI18next(catalog, { ...rules, wanted }, keyPrefix)
      : mergeCatalog(catalog, { ...rules, wanted });
    for (const code of merge.pruned) {
      const message = readAsWritten(catalog, code);
      if (message?.trim()) deleted.push({ file, code, message });
    }
    hints.push(...noteUntraceable(catalog, merge, rules.sources));
    return { locale, ...merge };
  });
  if (flat) {
    const wanted = settings.builtins ? allKeys : ownKeys;
    merges.push(
      mergeSourceCatalog(
        flat,
        { ...rules, wanted },
        opened.find(({ locale }) => locale === sourceLanguage),
      ),
    );
  }
  if (skeletonRef) merges.push(planSkeleton(skeletonRef, allKeys, settings));

  const writes = merges.map(({ write }) => write).filter(isChange);
  const { inline, unseen } = keys;
  const catalogNotices = listCatalogNotices(all);
  const isIncomplete = [...unseen, ...inline.unreadable, ...catalogNotices].length > 0;
  const hasFailed = inline.failed.length > 0;
  const result = {
    ok: !hasFailed && !(options.check && writes.length > 0) && !(options.prune && isIncomplete),
    keys: ownKeys.filter((key) => !key.inline).length,
    ...(inline.enabled && { inlineTexts: inline.texts.size }),
    files: merges.map(({ write, ...changes }) => ({
      file: write.file,
      changed: isChange(write),
      ...changes,
    })),
    ...(deleted.length > 0 && { deleted }),
    ...(hasFailed && { unreadable: inline.failed }),
    notices: [...collectNotices(keys, strays, settings), ...catalogNotices, ...hints.slice(0, 1)],
  };
  return { result, writes };
}

/** The entries of i18next's JSON are ICU, which nobody could paste back into that file. */
function readAsWritten({ entries, document }: ProjectCatalog, code: string): string | undefined {
  const entry = entries.get(code);
  const written = entry?.location.reduce<unknown>(
    (node, name) => (isRecord(node) ? node[name] : undefined),
    document.value,
  );
  return typeof written === 'string' ? written : entry?.message;
}
