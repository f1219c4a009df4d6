import { dirname, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../../../../node/input-error.js';
import { memoize } from '../../maps.js';
import type { SourceReader } from '../../scan/source-reader.js';
import { createAliasExpander, isFile } from './aliases.js';
import { parseSource, type Source } from './source.js';

/** A project's files, each parsed when it is first needed. */
export interface SourceSet {
  /** The files to scan. An import may lead to others. */
  files: readonly string[];
  /** A file's text, or none if it cannot be read. */
  skim(file: string): string;
  parse(file: string): Source | InputError;
  /** The project's file that an import means. A package is none. */
  resolveImport(importer: string, specifier: string): string | undefined;
}

/** Finds the specifiers in a text that is not parsed. */
export const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.json'];
const READABLE = /(?<!\.d)\.([cm]?[jt]sx?|json|vue|svelte)$/i;

export function createSourceSet(
  files: readonly string[],
  cwd: string,
  reader: SourceReader,
): SourceSet {
  const expandAlias = createAliasExpander(cwd);

  const findFile = memoize((path: string) => {
    const found = listSpellings(path).find((each) => READABLE.test(each) && isFile(each));
    const parts = found ? relative(cwd, found).split(sep) : undefined;
    return parts?.includes('node_modules') ? undefined : parts?.join('/');
  });

  const resolveIn = memoize((folder: string) =>
    memoize((specifier: string) => {
      const isRelative = /^\.\.?(\/|$)/.test(specifier);
      const paths = isRelative ? [resolve(folder, specifier)] : expandAlias(folder, specifier);
      return paths.map(findFile).find(Boolean);
    }),
  );

  return {
    files,
    skim(file) {
      const text = attempt(() => reader.skim(file));
      return typeof text === 'string' ? text : '';
    },
    parse: memoize((file) => attempt(() => parseSource(file, reader.read(file)))),
    resolveImport: (importer, specifier) => resolveIn(dirname(resolve(cwd, importer)))(specifier),
  };
}

/** In TypeScript, an import of "a.js" means a.ts. */
function listSpellings(path: string): string[] {
  const typed = path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2');
  return [
    typed,
    `${typed}x`,
    path,
    ...EXTENSIONS.map((extension) => path + extension),
    ...EXTENSIONS.map((extension) => join(path, `index${extension}`)),
  ];
}

function attempt<Result>(action: () => Result): Result | InputError {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
