import { describe } from '../../internal/arguments.js';
import { sharedState } from '../../internal/shared-state.js';
import type { Adapter } from './adapter.js';

const OPTIONAL_METHODS = ['readError', 'readPath', 'isIssue', 'isSchema', 'run'] as const;

let adapters: Map<string, Adapter> | undefined;

/** By vendor. */
export function getRegisteredAdapters(): Map<string, Adapter> {
  adapters ??= sharedState('adapters', () => new Map());
  return adapters;
}

/**
 * Adds support for a validator to `validate`, `localized` and every error handler in the process.
 * It replaces any adapter with the same vendor. Valibot, Zod and Ajv need no registration.
 *
 * @example registerAdapter(yupAdapter);
 */
export function registerAdapter(adapter: Adapter): void {
  if (typeof adapter?.vendor !== 'string' || adapter.vendor === '') {
    throw new TypeError(
      `registerAdapter: expected an adapter with a "vendor" name, not ${describe(adapter)}.`,
    );
  }
  const given = OPTIONAL_METHODS.filter((name) => adapter[name] !== undefined);
  for (const name of ['convert', ...given, ...(adapter.isSchema ? ['run'] : [])]) {
    const method = adapter[name as keyof Adapter];
    if (typeof method === 'function') continue;
    throw new TypeError(
      `registerAdapter: "${name}" of "${adapter.vendor}" must be a function, not ${describe(method)}.`,
    );
  }
  getRegisteredAdapters().set(adapter.vendor, adapter);
}
