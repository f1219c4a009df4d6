import { dirname, parse } from 'node:path';
import { localeOfName } from '../../node/catalog-folder.js';
import { InputError, type Notice } from '../../node/input-error.js';
import { toSkeleton } from '../../registry/skeleton.js';
import { BUILT_INS } from '../project/built-ins.js';
import { isLeftToI18next, readKeysFromCode } from '../project/keys.js';
import { openCatalog, shippedFor } from '../project/languages.js';
import { collectNotices, listNeededLanguages, noLanguages } from '../project/project.js';
import { readSettings, refTo, type Settings, type SettingsOf } from '../project/settings.js';
import { isChange, overwrite, type Write, writeFiles } from '../project/write-files.js';
import { type Changes, mergeCatalog } from './merge.js';
import { listNamespace, mergeI18next } from './merge-i18next.js';

export interface ExtractOptions extends SettingsOf<'skeleton' | 'i18next' | 'ns' | 'keyPrefix'> {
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

export function extractSettings(options: ExtractOptions): Settings {
  return readSettings('extract', options, { prune: 'boolean', check: 'boolean' });
}

/**
 * Finds the project's keys, and merges them into each language's file.
 * If any input cannot be read, it rejects and no file changes.
 */
export async function extract(options: ExtractOptions = {}): Promise<ExtractResult> {
  const { result, writes } = await planExtract(options);
  if (!options.check) writeFiles(writes);
  return result;
}

/** All of `extract` but the writing. */
export async function planExtract(
  options: ExtractOptions,
): Promise<{ result: ExtractResult; writes: Write[] }> {
  const settings = extractSettings(options);
  const { i18next, ns, keyPrefix = 'validation', skeleton } = settings;
  if (!(i18next || settings.i18nextDir) && (ns ?? settings.keyPrefix) !== undefined) {
    throw new InputError('"ns" and "keyPrefix" are for i18next’s JSON. Add --i18next.');
  }
  const keys = await readKeysFromCode(settings);
  const { catalogs, strays } =
    i18next && ns
      ? { catalogs: listNamespace(settings, ns), strays: [] }
      : listNeededLanguages(settings, keys);
  const skeletonRef = skeleton ? refTo(settings.cwd, skeleton) : undefined;
  // The skeleton holds the English texts, and may be named for them.
  if (catalogs.get('en')?.path === skeletonRef?.path) catalogs.delete('en');
  if (catalogs.size === 0 && !skeleton) throw noLanguages(settings);

  const allKeys = [...keys.own.values(), ...BUILT_INS.values()];
  const definedKeys = allKeys.filter((key) => !('inline' in key));
  const merges: (Changes & { write: Write; locale?: string })[] = Array.from(
    catalogs,
    ([locale, ref]) => {
      const listed = settings.builtins || !shippedFor(locale) ? allKeys : [...keys.own.values()];
      const wanted = listed.filter((key) => !isLeftToI18next(key, locale, keys));
      const rules = { keys, wanted, prune: options.prune ?? false };
      const catalog = openCatalog(ref, locale);
      return {
        locale,
        ...(i18next ? mergeI18next(catalog, rules, keyPrefix) : mergeCatalog(catalog, rules)),
      };
    },
  );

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
  const isIncomplete = keys.unseen.length > 0 || (enabled && unreadable.length > 0);
  const result = {
    ok: !(options.check && writes.length > 0) && !(options.prune && isIncomplete),
    keys: keys.own.size - (enabled ? texts.size : 0),
    ...(enabled && { inlineTexts: texts.size }),
    files: merges.map(({ write, ...changes }) => ({
      file: write.file,
      changed: isChange(write),
      ...changes,
    })),
    notices: collectNotices(keys, strays, settings),
  };
  return { result, writes };
}
