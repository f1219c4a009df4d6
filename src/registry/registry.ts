import { sharedState } from '../internal/shared-state.js';
import { BUILT_IN_KEYS } from './built-in.js';
import { createKey, type IssueKey, type KeyDefinition } from './key.js';
import { type Skeleton, toSkeleton } from './skeleton.js';

/** Every key of the process: the built-in ones, and those of `defineIssue` and `defineLabel`. */
export interface IssueRegistry extends Iterable<IssueKey> {
  get(code: string): IssueKey | undefined;
  has(code: string): boolean;
  /** The skeleton for translators. With its messages translated, it loads as a catalog. */
  toJSON(): Skeleton;
}

interface RegistryState {
  keys: Map<string, IssueKey>;
  /** Grows with each change, which tells localizers that what they remember is out of date. */
  version: number;
  /** The codes that were defined with more than one text. */
  conflicts: Set<string>;
}

export const registryState: RegistryState = sharedState('registry', () => ({
  keys: new Map(),
  version: 0,
  conflicts: new Set(),
}));

const { keys, conflicts } = registryState;

for (const definition of BUILT_IN_KEYS) {
  if (!keys.has(definition.code)) register(definition);
}

/** Adds a key, or replaces the one of that code. */
export function register(definition: KeyDefinition): IssueKey {
  const { code, message } = definition;
  const earlier = keys.get(code);
  const key = createKey(definition);
  if (earlier && JSON.stringify(earlier) === JSON.stringify(key)) return earlier;
  if (earlier && earlier.message !== message && !conflicts.has(code)) {
    conflicts.add(code);
    console.warn(
      `valingo: "${code}" was defined as "${earlier.message}" and again as "${message}". ` +
        'The later text wins. If these are two messages, give each a code of its own.',
    );
  }
  keys.set(code, key);
  registryState.version++;
  return key;
}

/** Every key of the process. Look one up, iterate over them, or export them with `toJSON()`. */
export const issueRegistry: IssueRegistry = {
  get: (code) => keys.get(code),
  has: (code) => keys.has(code),
  toJSON: () => toSkeleton(keys.values()),
  [Symbol.iterator]: () => keys.values(),
};
