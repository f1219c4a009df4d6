import type { BuiltInCode } from '../registry/built-in.js';
import type { Rule } from './rule.js';

/** Entries by a validator's name for them. A literal, so that a bundler can drop it. */
export type Table<Entry> = Readonly<Record<string, Entry>>;

/** The name comes from an issue, so it may be no text, or one such as `constructor`. */
export function lookUp<Entry>(table: Table<Entry>, name: unknown): Entry | undefined {
  return typeof name === 'string' && Object.hasOwn(table, name) ? table[name] : undefined;
}

/** The rule for a name that always means one code, with no params. */
export function findRule(table: Table<BuiltInCode>, name: unknown): Rule | undefined {
  const code = lookUp(table, name);
  return code && { code };
}
