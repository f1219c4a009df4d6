/**
 * State that every copy of the package in a process sees: the ESM and CJS builds, a bundler's
 * duplicates, and other versions. The shape under a name is therefore a contract between releases.
 */
export function sharedState<State>(name: string, create: () => State): State {
  const store = globalThis as Record<symbol, State | undefined>;
  const symbol = Symbol.for(`valingo.${name}`);
  store[symbol] ??= create();
  return store[symbol];
}
