import { readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parseTag } from '../locale/tag.js';
import { InputError, withFile } from './input-error.js';
import type { FileRef } from './read-file.js';

const JSON_FILE = /^([^.].*)\.jsonc?$/i;
const REAL_TAG =
  /^([a-z]{2,3})(?:-([A-Z][a-z]{3}))?(?:-[A-Z\d]{2,3})?(?:-(?:1901|1996|tarask|valencia))?$/;
const COMMON_WORD = /^(bin|min|new|pro)$/;
const PRIVATE_LANGUAGE = /^q[a-t][a-z]$/;

let names: Record<'language' | 'script', Intl.DisplayNames> | undefined;

/**
 * The canonical tag that a file's name stands for. Stricter than BCP 47,
 * by which `tmp.json`, `de-copy.json` and `de_backup.json` would be languages.
 */
export function localeOfName(name: string): string | undefined {
  const [tag, language = '', script] = REAL_TAG.exec(parseTag(name)?.name ?? '') ?? [];
  if (!tag) return undefined;
  names ??= {
    language: new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }),
    script: new Intl.DisplayNames('en', { type: 'script', fallback: 'none' }),
  };
  // "bak" and "src" are old aliases of languages, and far more often something else.
  const isWord = COMMON_WORD.test(tag) || (/^\w{3}$/.test(name) && language !== name.toLowerCase());
  const isLanguage = PRIVATE_LANGUAGE.test(language) || (names.language.of(language) && !isWord);
  return isLanguage && (!script || names.script.of(script)) ? tag : undefined;
}

export function resolveChild({ path, file }: FileRef, name: string): FileRef {
  return { path: join(path, name), file: posix.join(file, name) };
}

/** A folder's catalogs by tag, and the JSON files in it that are named for no language. */
export function listCatalogs(folder: FileRef): {
  catalogs: Map<string, FileRef>;
  strays: FileRef[];
} {
  const catalogs = new Map<string, FileRef>();
  const strays: FileRef[] = [];
  for (const name of withFile('read', folder.file, () => readdirSync(folder.path)).sort()) {
    const [, stem] = JSON_FILE.exec(name) ?? [];
    const ref = resolveChild(folder, name);
    if (!stem) continue;
    const locale = localeOfName(stem);
    if (locale && !withFile('read', ref.file, () => statSync(ref.path)).isFile()) continue;
    const earlier = locale && catalogs.get(locale);
    if (earlier) {
      throw new InputError(
        `is a second file for ${locale}, in addition to ${earlier.file}. Merge the two.`,
        ref.file,
      );
    }
    if (locale) catalogs.set(locale, ref);
    else strays.push(ref);
  }
  return { catalogs, strays };
}

/** A line for each catalog, which changes whenever its file does. */
export function readStamps(folder: FileRef): string[] {
  try {
    return Array.from(listCatalogs(folder).catalogs, ([locale, { path }]) => {
      const { ino, size, mtimeMs, ctimeMs } = statSync(path);
      return `${locale} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    });
  } catch (error) {
    return [String(error)]; // Reading will fail the same way, and report it once.
  }
}
