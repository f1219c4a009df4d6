/** The parts of a request that a schema may have validated. */
export interface RequestParts {
  /** The parsed body. */
  body?: unknown;
  /** The parsed query string. */
  query?: unknown;
  /** The route parameters. */
  params?: unknown;
  /** The request headers. */
  headers?: unknown;
}

/** How many issues, and fields of the body, to look at. A request sets the number of both. */
const SAMPLE = 20;

/**
 * What Zod or Ajv was most likely given, as their errors do not say: the part of the request that
 * the issues' paths lead furthest into. `undefined` if they lead into none.
 */
export function likelyInput<Found>(
  issues: readonly Found[],
  getKeys: (issue: Found) => unknown,
  { body, query, params, headers }: RequestParts,
): unknown {
  const paths = issues.slice(0, SAMPLE).map(getKeys);
  let best: { input?: unknown; score: number } = { score: 0 };
  for (const input of [body, query, params, { body, query, params }, headers, ...inside(body)]) {
    const score = paths.reduce<number>((sum, path) => sum + reach(input, path), 0);
    if (score > best.score) best = { input, score };
  }
  return best.input;
}

/** The objects in a body, shallowest first: a route may parse `body.data`, or each of a list. */
function inside(body: unknown): unknown[] {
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
function reach(input: unknown, path: unknown): number {
  let value = input;
  let depth = 0;
  for (const key of Array.isArray(path) ? path : []) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) break;
    value = (value as Record<string, unknown>)[key];
    depth++;
  }
  return depth;
}
