import { dirname, parse } from 'node:path';
import { localeOfName } from '../../node/catalog-folder.js';
import { InputError, type Notice } from '../../node/input-error.js';
import { toSkeleton } from '../../registry/skeleton.js';
import { BUILT_INS } from '../project/built-ins.js';
import { isLeftToI18next, type ProjectKeys, readKeysFromCode } from '../project/keys.js';
import { shippedFor } from '../project/languages.js';
import { withLock } from '../project/lock.js';
import { collectNotices, listNeededLanguages, noLanguages } from '../project/project.js';
import { listSharedNotices, openProjectCatalog } from '../project/project-catalog.js';
import { readSettings, refTo, type Settings, type SettingsOf } from '../project/settings.js';
import { isChange, overwrite, type Write, writeFiles } from '../project/write-files.js';
import { type Changes, mergeCatalog } from './merge.js';
import { mergeI18next } from './merge-i18next.js';

export interface ExtractOptions extends SettingsOf<'skeleton'> {
  /** Deletes the keys that are gone from the code, with their translations. */
  prune?: boolean | undefined;
  /** Writes nothing, and fails if a file is out of date. */
  check?: boolean | undefined;
}

export interface ExtractResult {
  /** False if `check` found a file out of date, or if `prune` could not be carried out. */
  ok: boolean;
  /** The number of the project's own keys, without the inline texts. */
  keys: number;
  /** The number of inline texts. Only with the setting `inline`. */
  inlineTexts?: number;
  /** The skeleton is the one file with no `locale`. */
  files: (Changes & { file: string; locale?: string; changed: boolean })[];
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
  const { i18next, ns, keyPrefix = 'validation', skeleton } = settings;
  if (!(i18next || settings.i18nextDir) && (ns ?? settings.keyPrefix) !== undefined) {
    throw new InputError('"ns" and "keyPrefix" are for i18next’s JSON. Add --i18next.');
  }
  const { catalogs, strays } = listNeededLanguages(settings, keys);
  const skeletonRef = skeleton ? refTo(settings.cwd, skeleton) : undefined;
  // The skeleton holds the English texts, and may be named for them.
  if (catalogs.get('en')?.path === skeletonRef?.path) catalogs.delete('en');
  if (catalogs.size === 0 && !skeleton) throw noLanguages(settings);

  const opened = Array.from(catalogs, ([locale, ref]) =>
    openProjectCatalog(ref, locale, settings, keys),
  );
  const allKeys = [...keys.own.values(), ...BUILT_INS.values()];
  const definedKeys = allKeys.filter((key) => !('inline' in key));
  const merges: (Changes & { write: Write; locale?: string })[] = opened.map((catalog) => {
    const { locale } = catalog;
    const listed = settings.builtins || !shippedFor(locale) ? allKeys : [...keys.own.values()];
    const wanted = listed.filter((key) => !isLeftToI18next(key, locale, keys));
    const rules = { keys, wanted, prune: options.prune ?? false };
    return {
      locale,
      ...(i18next ? mergeI18next(catalog, rules, keyPrefix) : mergeCatalog(catalog, rules)),
    };
  });

  if (skeletonRef) {
    const write = overwrite(
      skeletonRef,
      Buffer.from(`${JSON.stringify(toSkeleton(definedKeys), null, 2)}\n`),
    );
    const isCatalog =
      dirname(write.path) === refTo(settings.cwd, settings.dir).path &&
      (localeOfName(parse(write.path).name) ?? 'en') !== 'en';
    const holdsOther =
      /[^\s{}]/.test(`${write.before ?? ''}`) && !write.before?.includes('"$value"');
    if (isCatalog || holdsOther) {
      throw new InputError(
        'is not for a skeleton, which would overwrite it. Choose another name.',
        write.file,
      );
    }
    merges.push({ added: [], stale: [], unused: [], pruned: [], write });
  }

  const writes = merges.map(({ write }) => write).filter(isChange);
  const { enabled, texts, unreadable } = keys.inline;
  const isIncomplete =
    keys.unseen.length > 0 ||
    opened.some(({ shared }) => shared) ||
    (enabled && unreadable.length > 0);
  const result = {
    ok: !(options.check && writes.length > 0) && !(options.prune && isIncomplete),
    keys: keys.own.size - (enabled ? texts.size : 0),
    ...(enabled && { inlineTexts: texts.size }),
    files: merges.map(({ write, ...changes }) => ({
      file: write.file,
      changed: isChange(write),
      ...changes,
    })),
    notices: [...collectNotices(keys, strays, settings), ...listSharedNotices(opened)],
  };
  return { result, writes };
}
