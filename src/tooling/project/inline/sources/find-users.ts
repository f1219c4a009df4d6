import { parse } from 'node:path/posix';
import { InputError } from '../../../../node/input-error.js';
import { memoize } from '../../maps.js';
import type { Source } from './source.js';
import type { SourceSet } from './source-set.js';

/** The files that may call a function, and the names under which they may do so. */
interface Users {
  files: Set<Source>;
  names: Set<string>;
}

/** Searches by text, so that only the files that name a function are parsed for it. */
export function createUserFinder(
  sources: SourceSet,
  onUnparsed: (file: string) => void,
): (home: Source, names: Iterable<string>) => Users {
  const skim = memoize(sources.skim);

  return (home, ownNames) => {
    const [files, names] = [new Set([home]), new Set(ownNames)];
    // An alias joins the set while it is gone through, and is searched for in its turn.
    for (const name of names) {
      const [word, use] = name === 'default' ? describeImport(home.file) : describeCall(name);
      const renaming = new RegExp(`\\b${escapePattern(name)} as ([\\w$]+)\\s*[,}]`, 'g');
      for (const file of sources.files) {
        const text = skim(file);
        const source = text.includes(word) && use.test(text) && sources.parse(file);
        if (source instanceof InputError) onUnparsed(file);
        if (!source || source instanceof InputError) continue;
        files.add(source);
        for (const [, alias] of text.matchAll(renaming)) names.add(alias as string);
      }
    }
    return { files, names };
  };
}

function describeCall(name: string): [word: string, use: RegExp] {
  return [name, new RegExp(`(?<![\\w$])${escapePattern(name)}(\\s*\\(|<|\\s+as\\s)`)];
}

/** Whoever imports a default export may call it anything, but has to name its file. */
function describeImport(file: string): [word: string, use: RegExp] {
  const { name, dir } = parse(file);
  const word = name === 'index' ? parse(dir).base : name;
  return [word, new RegExp(`/${escapePattern(word)}(/index)?(\\.\\w+)?['"]`)];
}

const escapePattern = (text: string): string => text.replace(/\W/g, '\\$&');
