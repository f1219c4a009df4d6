import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { globSync } from 'tinyglobby';
import { listSuffixes, readTexts } from '../../i18next/resources.js';
import { isRecord } from '../../internal/is-record.js';
import { localeOfName, resolveChild } from '../../node/catalog-folder.js';
import { InputError } from '../../node/input-error.js';
import type { FileRef } from '../../node/read-file.js';
import { openCatalog, tagsServing } from './languages.js';
import { append, memoize } from './maps.js';
import { refTo, type Settings } from './settings.js';

/** Whether the app's own i18next files translate an inline text for the users of a language. */
export type I18nextLookUp = (text: string, locale: string) => boolean;

const DEFAULT_NAMESPACE = 'translation';
const PLURAL_ENDINGS = listSuffixes('_').map(([, ending]) => ending);

/** Finds a text in the files of `i18nextDir` as `i18nextLocalizer` does. It never writes to them. */
export function createI18nextLookUp(settings: Settings): I18nextLookUp {
  const folder = findFolder(settings);
  if (!folder) return () => false;
  const languages = readLanguages(folder);
  const main = settings.ns ?? guessMainNamespace([...languages.values()].flat());
  const bundlesFor = memoize((locale: string) =>
    tagsServing(locale, languages.keys()).flatMap((tag) => languages.get(tag) ?? []),
  );
  return (text, locale) =>
    bundlesFor(locale).some(({ namespace, keys }) => {
      const has = (key: string): boolean =>
        keys.has(key) || PLURAL_ENDINGS.some((ending) => keys.has(key + ending));
      // A file for a whole language does not say which namespace the app loads it as.
      if ((namespace ?? main) === main && has(text)) return true;
      const prefix = `${namespace ?? main}:`;
      return text.startsWith(prefix) && has(text.slice(prefix.length));
    });
}

function findFolder({ cwd, dir, inline, i18next, i18nextDir }: Settings): FileRef | undefined {
  if (!inline) return undefined;
  // With `i18next`, the app's other namespaces stand beside the one that we write.
  if (i18nextDir === undefined) return i18next ? refTo(cwd, dir) : undefined;
  const folder = refTo(cwd, i18nextDir);
  if (!existsSync(folder.path)) {
    throw new InputError(
      'does not exist. Set "i18nextDir" to the folder of your i18next files.',
      folder.file,
    );
  }
  if (!i18next && folder.path === refTo(cwd, dir).path) {
    throw new InputError(
      'is both "i18nextDir", which is only read, and "dir", which is written. Set "dir" to another folder.',
      folder.file,
    );
  }
  return folder;
}

interface Bundle {
  namespace: string | undefined;
  /** The keys that have a text, with dots for nesting. */
  keys: Set<string>;
}

/** Reads `<tag>/<namespace>.json` and `<tag>.json`. */
function readLanguages(folder: FileRef): Map<string, Bundle[]> {
  const languages = new Map<string, Bundle[]>();
  for (const file of globSync(['*.json', '*/*.json'], { cwd: folder.path })) {
    const { dir, name } = parse(file);
    const locale = localeOfName(dir || name);
    if (!locale) continue;
    const add = (namespace: string | undefined, content: unknown): void => {
      const texts = [...readTexts(content, '', '.')].filter(([, text]) => text !== undefined);
      append(languages, locale, { namespace, keys: new Set(texts.map(([key]) => key)) });
    };
    const { value } = openCatalog(resolveChild(folder, file), locale).document;
    if (dir) add(name, value);
    else if (!isRecord(value[DEFAULT_NAMESPACE])) add(undefined, value);
    else for (const [namespace, content] of Object.entries(value)) add(namespace, content);
  }
  return languages;
}

/** Only the app's code has `defaultNS`. Where the names do not show it, the setting `ns` does. */
function guessMainNamespace(bundles: Bundle[]): string {
  const names = new Set(bundles.flatMap(({ namespace }) => namespace ?? []));
  const [only = DEFAULT_NAMESPACE] = names.size === 1 ? names : [];
  return [DEFAULT_NAMESPACE, 'common'].find((name) => names.has(name)) ?? only;
}
