import { isRecord } from '../internal/is-record.js';
import { type Adapter, UNSEEN } from '../validators/adapter/index.js';
import { attempt } from '../validators/standard/adapters.js';
import type { RequestParts } from './request-parts.js';

/** How many issues, and fields of the body, to look at. A request sets the number of both. */
const SAMPLE = 20;

/**
 * What Zod or Ajv was most likely given, as their errors do not say: the part of the request that
 * the issues' paths lead furthest into. Without it, a missing choice could read as a wrong one.
 */
export function guessInput(
  adapter: Adapter,
  issues: readonly unknown[],
  parts: RequestParts,
): unknown {
  if (!adapter.readPath) return UNSEEN;
  const paths = issues
    .slice(0, SAMPLE)
    .map((issue) => attempt(adapter, () => adapter.readPath?.(issue)));
  const { body, query, params, headers } = parts;
  // Only Zod needs the input to tell that a field is missing, which is worth a bolder guess.
  let best = { input: adapter.vendor === 'zod' ? getMainPart(parts) : undefined, score: 0 };
  for (const input of [
    body,
    query,
    params,
    { body, query, params },
    headers,
    ...listObjects(body),
  ]) {
    const score = paths.reduce<number>((sum, path) => sum + countKeys(input, path), 0);
    if (score > best.score) best = { input, score };
  }
  return best.input ?? UNSEEN;
}

/** Where every field is missing, no path leads into the input. A body we did not see says nothing. */
function getMainPart({ body, query, headers }: RequestParts): unknown {
  return body ?? (isRecord(headers) && headers['content-type'] ? undefined : query);
}

/** The objects in a body, shallowest first: a route may parse `body.data`, or each of a list. */
function listObjects(body: unknown): unknown[] {
  const found = [body];
  for (const value of found) {
    if (found.length > SAMPLE * 5) break;
    const children =
      typeof value === 'object' && value && !ArrayBuffer.isView(value) ? Object.values(value) : [];
    found.push(...children.filter((child) => typeof child === 'object').slice(0, SAMPLE));
  }
  return found.slice(1);
}

/** How many keys of a path are there in a value. */
function countKeys(input: unknown, path: unknown): number {
  let value = input;
  let depth = 0;
  for (const key of Array.isArray(path) ? path : []) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) break;
    value = (value as Record<string, unknown>)[key];
    depth++;
  }
  return depth;
}
