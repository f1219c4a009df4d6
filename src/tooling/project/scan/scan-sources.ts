import { dirname, resolve } from 'node:path';
import {
  describePosition,
  type FilePosition,
  InputError,
  type Notice,
  positionsIn,
} from '../../../node/input-error.js';
import type { KeyDefinition } from '../../../registry/key.js';
import { extractScript } from '../inline/sources/extract-script.js';
import type { Settings } from '../settings.js';
import { AT_RUN_TIME, type FoundKeys, findKeys } from './find-keys.js';
import { COMPONENT, SCRIPT } from './list-sources.js';
import { parseProgram } from './parse-program.js';
import { createSourceReader } from './source-reader.js';

/** Vue has a macro `defineOptions`, which takes an object. */
const MAY_DEFINE =
  /defineIssue|defineLabel|defineOptions(?!\(\s*\{)|export \* from ['"]valingo['"]/;
const CALL = /\b(defineIssue|defineLabel|defineOptions)\(\s*['"`]/g;
const PACKAGE = /^(valingo|npm:valingo(@[^/]*)?)$/;

const RE_EXPORTED =
  'Keys that are defined through this export cannot be found, so no key is marked unused. Name this module in the setting "modules".';

const IN_MARKUP =
  'Keys outside a component’s script are not read, so no key is marked unused. Move this one into the script.';

interface Scan {
  keys: Map<string, KeyDefinition>;
  places: Map<string, FilePosition>;
  /** The codes given to a function that has the name of ours, but that we could not trace to us. */
  untraced: Map<string, FilePosition>;
  unseen: Notice[];
  partial: Set<string>;
}

/** Reads the keys out of source files, without running them. */
export function scanSources(
  files: readonly string[],
  { cwd, modules, sourceLanguage }: Settings,
  reader = createSourceReader(cwd),
): Scan {
  const ourPaths = modules.map((name) => toStem(resolve(cwd, name)));
  const found = new Map<string, { key: KeyDefinition; place: FilePosition }>();
  const unseen: Notice[] = [];
  const untraced = new Map<string, FilePosition>();
  const partial = new Set<string>();

  for (const file of files) {
    // Most files name neither function, and are never parsed.
    if (!MAY_DEFINE.test(reader.skim(file))) continue;
    const path = resolve(cwd, file);
    const text = reader.read(file);
    const isOurs = (from: string): boolean =>
      PACKAGE.test(from) ||
      modules.includes(from) ||
      (from.startsWith('.') && ourPaths.includes(toStem(resolve(dirname(path), from))));
    const script = extractScript(file, text);
    const positionAt = positionsIn(file, text);
    let inFile: FoundKeys;
    try {
      inFile = findKeys(
        parseProgram(script.code, file, positionAt, script.extension),
        positionAt,
        isOurs,
        sourceLanguage,
      );
    } catch (error) {
      // A component's script may be in a language that we do not parse.
      if (!COMPONENT.test(file) || !(error instanceof InputError)) throw error;
      unseen.push({
        ...positionAt(text.search(MAY_DEFINE)),
        message: `${error.message} No key is marked unused.`,
      });
      continue;
    }
    for (const { 0: call, index } of COMPONENT.test(file) ? text.matchAll(CALL) : []) {
      if (!script.code.startsWith(call, index))
        unseen.push({ ...positionAt(index), message: IN_MARKUP });
    }
    for (const { code, place } of inFile.untraced) untraced.set(code, place);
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
          `"${key.code}" is "${key.message}" here, and "${earlier.key.message}" at ${describePosition(earlier.place)}. Give each text a separate code.`,
          place,
        );
      }
    }
  }
  return {
    keys: new Map(Array.from(found, ([code, { key }]) => [code, key])),
    places: new Map(Array.from(found, ([code, { place }]) => [code, place])),
    untraced,
    unseen,
    partial,
  };
}

/** A module's path as any import may spell it: with no extension, and a folder for its index. */
const toStem = (path: string): string => path.replace(SCRIPT, '').replace(/[\\/]index$/, '');
