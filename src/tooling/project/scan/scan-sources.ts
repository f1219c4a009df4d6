import { dirname, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import {
  describePosition,
  type FilePosition,
  InputError,
  type Notice,
  positionsIn,
} from '../../../node/input-error.js';
import type { KeyDefinition } from '../../../registry/key.js';
import type { Settings } from '../settings.js';
import { AT_RUN_TIME, DEFINERS, findKeys } from './find-keys.js';
import { createSourceReader } from './source-reader.js';

const SCRIPT = /\.[cm]?[jt]sx?$/i;
/** Files that can hold a key, but that we cannot parse. */
const COMPONENT = /\.(vue|svelte|astro)$/i;
const MAY_DEFINE = new RegExp(`${DEFINERS.join('|')}|export \\* from ['"]valingo['"]`);
const PACKAGE = /^(valingo|npm:valingo(@[^/]*)?)$/;

const RE_EXPORTED =
  'Keys that are defined through this export are not seen, so no key counts as unused. Name this module in the setting "modules".';

export const includePatterns = ({ include }: Settings): readonly string[] => include ?? ['src'];

export function listSources(settings: Settings): string[] {
  const ignore = ['**/node_modules/**', '**/*.d.{ts,mts,cts}'];
  return globSync([...includePatterns(settings)], { cwd: settings.cwd, ignore })
    .filter((file) => SCRIPT.test(file) || COMPONENT.test(file))
    .sort();
}

/** Reads the keys out of source files, without running them. */
export function scanSources(
  files: readonly string[],
  { cwd, modules, sourceLanguage }: Settings,
  reader = createSourceReader(cwd),
): { keys: Map<string, KeyDefinition>; unseen: Notice[]; partial: Set<string> } {
  const ourPaths = modules.map((name) => toStem(resolve(cwd, name)));
  const found = new Map<string, { key: KeyDefinition; place: FilePosition }>();
  const unseen: Notice[] = [];
  const partial = new Set<string>();

  for (const file of files) {
    // Most files name neither function, and are never parsed.
    if (!MAY_DEFINE.test(reader.skim(file))) continue;
    const path = resolve(cwd, file);
    const text = reader.read(file);
    if (COMPONENT.test(file)) {
      unseen.push({ ...positionsIn(file, text)(text.search(MAY_DEFINE)), message: AT_RUN_TIME });
      continue;
    }
    const isOurs = (from: string): boolean =>
      PACKAGE.test(from) ||
      modules.includes(from) ||
      (from.startsWith('.') && ourPaths.includes(toStem(resolve(dirname(path), from))));
    const inFile = findKeys(text, file, isOurs, sourceLanguage);
    for (const place of inFile.dynamic) unseen.push({ ...place, message: AT_RUN_TIME });
    // An alias such as "@/i18n" does not say which file it is, so any setting settles this.
    const [exported] = modules.length === 0 ? inFile.exported : [];
    if (exported) unseen.push({ ...exported, message: RE_EXPORTED });
    for (const { key, place, isPartial } of inFile.keys) {
      if (isPartial) partial.add(key.code);
      const earlier = found.get(key.code);
      if (!earlier) found.set(key.code, { key, place });
      else if (earlier.key.message !== key.message) {
        throw new InputError(
          `"${key.code}" is "${key.message}" here, and "${earlier.key.message}" at ${describePosition(earlier.place)}. Give each text a code of its own.`,
          place,
        );
      }
    }
  }
  return { keys: new Map(Array.from(found, ([code, { key }]) => [code, key])), unseen, partial };
}

/** A module's path as any import may spell it: with no extension, and a folder for its index. */
const toStem = (path: string): string => path.replace(SCRIPT, '').replace(/[\\/]index$/, '');
