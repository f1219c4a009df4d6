import { parseArgs } from 'node:util';
import { InputError } from '../../node/input-error.js';

/** A flag: the name of its value, or `''` for a switch, and what it does. */
type Flag = [value: string, help: string];

export interface Command {
  summary: string;
  /** What follows the command's name, besides flags. */
  operands: string;
  flags: Record<string, Flag>;
  examples: string[];
  /** Gets the flags by their camelCase names, and gives the exit code. */
  run(options: Record<string, unknown>, operands: string[]): Promise<number>;
}

export const PROJECT_FLAGS: Record<string, Flag> = {
  dir: ['D', 'The folder of the catalogs (default: locales)'],
  import: ['ENTRY', 'Run this module, for keys built at run time or in dependencies'],
  modules: ['A,B', 'Modules that re-export defineIssue, defineLabel or defineOptions'],
  inline: ['', 'Treat the texts in schemas, as in min(1, "Name is required"), as keys'],
  'i18next-dir': ['D', 'Also read translations of inline texts from these i18next files'],
  'source-language': ['TAG', 'The language of the texts in the code (default: en)'],
  i18next: ['', 'The catalogs are i18next’s JSON, with plural suffixes and {{name}}'],
  ns: ['NAME', 'With --i18next, the files are <dir>/<tag>/NAME.json'],
  'key-prefix': ['KEY', 'With --i18next, the key that contains the messages (default: validation)'],
};

export const SOURCE_FLAG: Record<string, Flag> = {
  source: ['FILE', 'Read the keys from this catalog, instead of from code'],
};

/** The help shows a list as `de,fr`. Such a flag may also be repeated. */
const isList = (value: string): boolean => value.includes(',');

const toOptionName = (flag: string): string =>
  flag.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

export function parseFlags(
  name: string,
  { flags }: Command,
  args: string[],
): Parameters<Command['run']> {
  const types = Object.entries(flags).map(([flag, [value]]) => [
    flag,
    { type: value ? 'string' : 'boolean', multiple: isList(value) },
  ]);
  try {
    const { values, positionals } = parseArgs({
      args,
      options: Object.fromEntries(types),
      allowPositionals: true,
    });
    const options = Object.entries(values).map(([flag, value]) => [
      toOptionName(flag),
      Array.isArray(value) ? value.join().split(',').filter(Boolean) : value,
    ]);
    return [Object.fromEntries(options), positionals];
  } catch (error) {
    const [cause] = (error as Error).message.split(/\.\s|\.$/);
    throw new InputError(`${cause}. See: valingo ${name} --help`);
  }
}

export function formatHelp(
  name: string,
  { summary, operands, flags, examples }: Command,
): string[] {
  const rows = Object.entries(flags).map(
    ([flag, [value, help]]) => `  ${`--${flag} ${value}`.padEnd(21)} ${help}`,
  );
  return [
    `Usage: ${['valingo', name, operands].filter(Boolean).join(' ')} [options]`,
    '',
    summary,
    '',
    'Options:',
    ...rows,
    '',
    'Examples:',
    ...examples.map((example) => `  valingo ${name} ${example}`.trimEnd()),
  ];
}

/** The operands of a command that takes globs of source files. */
export function withGlobs(
  options: Record<string, unknown>,
  globs: string[],
): Record<string, unknown> {
  return globs.length > 0 ? { ...options, include: globs } : options;
}

/** The command line that runs `name` on the same project as this run, for a "Next:" line. */
export function again(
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
