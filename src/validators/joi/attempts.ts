import { toFields } from '../adapter/index.js';
import type { Links, SchemaNode } from './schema.js';

/** One failed try of a value against a union's branch. */
interface Attempt {
  branch: SchemaNode;
  value: unknown;
  links: Links;
}

const visited = /* @__PURE__ */ new WeakSet<SchemaNode>();

/** By the `context` of a detail, which is the very `local` of the report that it was made of. */
const attempts = /* @__PURE__ */ new WeakMap<object, Attempt | undefined>();

/**
 * Joi joins the reports of all branches into one row, and a second run would call the app's
 * callbacks again. So each branch is wrapped, once and in place, to note which reports are its own.
 */
export function recordAttempts(root: SchemaNode): void {
  const pending = [root];
  for (let schema = pending.pop(); schema; schema = pending.pop()) {
    if (visited.has(schema)) continue;
    visited.add(schema);
    for (const match of schema.$_terms.matches ?? []) if (match.schema) wrap(match.schema);
    schema.$_modify({ each: (child) => void pending.push(child), ref: false });
  }
}

function wrap(branch: SchemaNode): void {
  if (Object.hasOwn(branch, '$_validate')) return;
  const original = branch.$_validate;
  const recording: typeof original = (value, state, preferences, overrides) => {
    const result = original.call(branch, value, state, preferences, overrides);
    if (!result.errors) return result;
    // A branch that stops at its first fault does not show how close it is.
    const stopsEarly = branch._preferences?.abortEarly ?? preferences.abortEarly;
    const attempt = stopsEarly ? undefined : { branch, value, links: state.mainstay?.links };
    for (const { local } of result.errors) if (local) attempts.set(local, attempt);
    return result;
  };
  Reflect.defineProperty(branch, '$_validate', { value: recording, configurable: true });
}

/** A union's details by the attempt that gave them, or nothing if one was not recorded. */
export function groupByAttempt(details: readonly unknown[]): Map<Attempt, unknown[]> | undefined {
  const groups = new Map<Attempt, unknown[]>();
  for (const detail of details) {
    const attempt = attempts.get(toFields(toFields(detail).context));
    if (!attempt) return undefined;
    const group = groups.get(attempt) ?? [];
    groups.set(attempt, group);
    group.push(detail);
  }
  return groups;
}
