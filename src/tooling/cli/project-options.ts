// The flags and operands that say which project a command works on.
import { type Flag, toOptionName } from './command.js';
import { sanitize } from './terminal.js';

export const PROJECT_FLAGS = {
  dir: ['D', 'The folder of the catalogs (default: locales)'],
  import: ['ENTRY', 'Run this module, for keys built at run time or in dependencies'],
  modules: ['A,B', 'Modules that re-export defineIssue, defineLabel or defineOptions'],
  inline: ['', 'Treat the texts in schemas, as in min(1, "Name is required"), as keys'],
  'i18next-dir': ['D', 'Also read translations of inline texts from these i18next files'],
  'source-language': ['TAG', 'The language of the texts in the code (default: en)'],
  i18next: ['', 'The catalogs are i18next’s JSON, with plural suffixes and {{name}}'],
  ns: ['NAME', 'With --i18next, the files are <dir>/<tag>/NAME.json'],
  'key-prefix': ['KEY', 'With --i18next, the key that contains the messages (default: validation)'],
} satisfies Record<string, Flag>;

export const SOURCE_FLAG: Record<string, Flag> = {
  source: ['FILE', 'Read the keys from this catalog, instead of from code'],
};

/** The operands of a command that takes globs of source files. */
export function withGlobs(
  options: Record<string, unknown>,
  globs: string[],
): Record<string, unknown> {
  return globs.length > 0 ? { ...options, include: globs } : options;
}

/** The command line that runs `name` on the same project as this run, for a "Next:" line. */
export function formatCommandLine(
  name: string,
  { include = [], ...options }: Record<string, unknown>,
  extra = '',
): string {
  const quote = (word: unknown): string =>
    /^[\w./,@-]+$/.test(`${word}`) ? `${word}` : `"${word}"`;
  const flags = [
    ...Object.keys(PROJECT_FLAGS),
    ...(name === 'extract' ? [] : ['source']),
    ...(/^(edit|check)$/.test(name) ? ['locales'] : []),
  ].flatMap((flag) => {
    const value = options[toOptionName(flag)];
    if (value === undefined) return [];
    return value === true ? `--${flag}` : `--${flag} ${quote(value)}`;
  });
  return ['npx valingo', name, ...(include as string[]).map(quote), ...flags, extra]
    .join(' ')
    .trimEnd();
}

/** The next step after a run that could not read the inline texts of these files. */
export const suggestRepair = (files: readonly string[]): string =>
  `fix ${sanitize(files.join(', '))}, whose inline texts could not be read. To skip a file, add "!" and its path to "include".`;
