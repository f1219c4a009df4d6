import { sharedState } from '../internal/shared-state.js';
import { getBuiltInSource, isBuiltIn, isReserved, listBuiltInCodes } from './built-in.js';
import { createKey, type IssueKey, type KeyDefinition, type KeySource } from './key.js';

interface RegistryState {
  /** The app's keys. Version 0.1.0 adds its built-in keys too, and we read our own instead. */
  keys: Map<string, IssueKey>;
  /** Grows with each change, which tells localizers that what they remember is out of date. */
  version: number;
  /** The codes that were defined with more than one text. */
  conflicts: Set<string>;
  /** The keys that name no language. Version 0.1.0 does not set this. */
  withoutLanguage?: WeakSet<IssueKey>;
}

let state: RegistryState | undefined;

export function getRegistryState(): RegistryState {
  state ??= sharedState('registry', () => ({ keys: new Map(), version: 0, conflicts: new Set() }));
  return state;
}

/** Adds a key, or replaces the one of that code. */
export function register(definition: KeyDefinition, namesLanguage = true): IssueKey {
  const registry = getRegistryState();
  registry.withoutLanguage ??= new WeakSet();
  const { code, message } = definition;
  const earlier = registry.keys.get(code);
  const key = createKey(definition);
  const isSame = JSON.stringify(earlier) === JSON.stringify(key);
  if (earlier && isSame && registry.withoutLanguage.has(earlier) !== namesLanguage) return earlier;
  if (earlier && earlier.message !== message && !registry.conflicts.has(code)) {
    registry.conflicts.add(code);
    console.warn(
      `valingo: "${code}" was defined as "${earlier.message}" and again as "${message}". ` +
        'The later text wins. Give each message a code of its own.',
    );
  }
  registry.keys.set(code, key);
  if (!namesLanguage) registry.withoutLanguage.add(key);
  registry.version++;
  return key;
}

export function hasKey(code: string): boolean {
  return isBuiltIn(code) || getRegistryState().keys.has(code);
}

/** The app's own key of a code. It takes the place of a built-in one that is not reserved. */
export function findAppKey(code: string): IssueKey | undefined {
  return isReserved(code) ? undefined : getRegistryState().keys.get(code);
}

export function findKey(code: string): KeySource | undefined {
  return findAppKey(code) ?? (isBuiltIn(code) ? getBuiltInSource(code) : undefined);
}

export function listAppKeys(): IssueKey[] {
  return [...getRegistryState().keys.values()].filter(({ code }) => !isReserved(code));
}

/** Every key. One that names no language is in `sourceLanguage`. */
export function listKeys(sourceLanguage: string): KeySource[] {
  const { withoutLanguage } = getRegistryState();
  const appKeys = listAppKeys().map((key) =>
    withoutLanguage?.has(key) ? { ...key, language: sourceLanguage } : key,
  );
  const builtInCodes = listBuiltInCodes().filter((code) => !findAppKey(code));
  return [...builtInCodes.map(getBuiltInSource), ...appKeys];
}
