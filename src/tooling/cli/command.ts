import { parseArgs } from 'node:util';
import { InputError } from '../../node/input-error.js';

/** A flag: the name of its value, or `''` for a switch, and what it does. */
export type Flag = [value: string, help: string];

export interface Command {
  summary: string;
  /** What follows the command's name, besides flags. */
  operands: string;
  flags: Record<string, Flag>;
  examples: string[];
  /** Gets the flags by their camelCase names, and gives the exit code. */
  run(options: Record<string, unknown>, operands: string[]): Promise<number>;
}

/** The help shows a list as `de,fr`. Such a flag may also be repeated. */
const isList = (value: string): boolean => value.includes(',');

export const toOptionName = (flag: string): string =>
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
