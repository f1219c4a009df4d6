import { listBuiltInKeys } from './built-in-descriptions.js';
import { createKey, type IssueKey } from './key.js';
import { findAppKey, hasKey, listAppKeys } from './registry.js';
import { type Skeleton, toSkeleton } from './skeleton.js';

/** Every key of the process: the built-in ones, and those of `defineIssue` and `defineLabel`. */
export interface IssueRegistry extends Iterable<IssueKey> {
  get(code: string): IssueKey | undefined;
  has(code: string): boolean;
  /** The skeleton for translators. With its messages translated, it loads as a catalog. */
  toJSON(): Skeleton;
}

let builtInKeys: Map<string, IssueKey> | undefined;

function getBuiltInKeys(): Map<string, IssueKey> {
  builtInKeys ??= new Map(listBuiltInKeys().map((key) => [key.code, createKey(key)]));
  return builtInKeys;
}

const listAll = (): IssueKey[] => [
  ...[...getBuiltInKeys().values()].filter(({ code }) => !findAppKey(code)),
  ...listAppKeys(),
];

/**
 * All keys that are registered in the process. Look one up, iterate over them, or export them with
 * `toJSON()`.
 */
export const issueRegistry: IssueRegistry = {
  get: (code) => findAppKey(code) ?? getBuiltInKeys().get(code),
  has: hasKey,
  toJSON: () => toSkeleton(listAll()),
  [Symbol.iterator]: () => listAll().values(),
};
