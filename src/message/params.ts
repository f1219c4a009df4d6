export type Json = string | number | boolean | null | Json[] | { [name: string]: Json };
export type Params = Record<string, Json>;

const MAX_DEPTH = 16;

/**
 * Copies params into the form that JSON keeps. Messages are rendered from that form alone,
 * which is why they read the same after a trip through JSON.
 */
export function toJsonParams(params: unknown): Params | undefined {
  if (typeof params !== 'object' || params === null || Array.isArray(params)) return undefined;
  try {
    return copyFields(params, undefined);
  } catch {
    return undefined; // A getter or a `toJSON` threw.
  }
}

function copyFields(object: object, parents: object[] | undefined): Params | undefined {
  const copy: Record<string, unknown> = { ...object };
  let isEmpty = true;
  for (const name in copy) {
    const value = copy[name];
    const json = toJson(value, parents);
    if (json === undefined) delete copy[name];
    else isEmpty = false;
    if (json !== undefined && !Object.is(json, value)) copy[name] = json;
  }
  return isEmpty ? undefined : (copy as Params);
}

function toJson(value: unknown, parents: object[] | undefined): Json | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : String(value);
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object') return undefined;
  if (parents && (parents.length > MAX_DEPTH || parents.includes(value))) return null;
  const chain = parents ? [...parents, value] : [value];
  if ('toJSON' in value && typeof value.toJSON === 'function') return toJson(value.toJSON(), chain);
  if (Array.isArray(value) || value instanceof Set) {
    return Array.from(value, (item) => toJson(item, chain) ?? null);
  }
  return copyFields(value, chain) ?? {};
}
