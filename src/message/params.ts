import { isRecord } from '../internal/is-record.js';
import { shareCopies } from './shared-list.js';

export type Json = string | number | boolean | null | Json[] | { [name: string]: Json };
export type Params = Record<string, Json>;

const MAX_DEPTH = 16;

/** JSON copies an object for each link to it, so a few that link to each other give megabytes. */
const MAX_REPEATED_VALUES = 10_000;

/**
 * Copies params into the form that JSON keeps. Messages are rendered from that form alone,
 * which is why they read the same after a trip through JSON. A param that has no true form in
 * JSON is left out, so that a message which needs it is skipped and reported.
 */
export function toJsonParams(params: unknown): Params | undefined {
  if (!isRecord(params)) return undefined;
  try {
    const copy: Record<string, unknown> = { ...params };
    let isEmpty = true;
    for (const name in copy) {
      const value = copy[name];
      const json = typeof value === 'object' && value ? copyParam(value) : toScalar(value);
      if (json === undefined) delete copy[name];
      else {
        isEmpty = false;
        if (!Object.is(json, value)) copy[name] = json;
      }
    }
    return isEmpty ? undefined : (copy as Params);
  } catch {
    return undefined; // A getter threw.
  }
}

function toScalar(value: unknown): Json | undefined {
  // Adding 0 turns -0 into 0.
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : String(value);
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  return typeof value === 'bigint' ? String(value) : undefined;
}

const copyScalars = /* @__PURE__ */ shareCopies((list) =>
  Array.from(list, (item) => toScalar(item) ?? null),
);

function copyParam(value: object): Json | undefined {
  // The choices of an enum, which are most of all lists, need no walk.
  if (Array.isArray(value) && !value.some((item) => typeof item === 'object')) {
    return copyScalars(value);
  }
  try {
    return copyTree(value);
  } catch {
    return undefined;
  }
}

/** Throws for a value that has no true form in JSON. */
function copyTree(root: object): Json | undefined {
  const seen = new Set<object>();
  let repeatedValues = 0;

  function copy(value: unknown, parents: object[]): Json | undefined {
    if (typeof value !== 'object' || value === null) return toScalar(value);
    if (parents.length > MAX_DEPTH || parents.includes(value)) return null;
    if (seen.has(value)) repeatedValues += countValues(value);
    if (repeatedValues > MAX_REPEATED_VALUES || isLostInJson(value)) throw new RangeError();
    seen.add(value);
    const way = [...parents, value];
    if (hasToJson(value)) return copy(value.toJSON(), way);
    if (Array.isArray(value) || value instanceof Set) {
      return Array.from(value, (item) => copy(item, way) ?? null);
    }
    const fields = Object.entries(value).map(([name, field]) => [name, copy(field, way)]);
    return Object.fromEntries(fields.filter(([, json]) => json !== undefined));
  }

  return copy(root, []);
}

/** JSON gives `null` for an invalid Date, and `{}` for a Map, a RegExp, a promise and the like. */
function isLostInJson(value: object): boolean {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind === 'Date') return Number.isNaN(Number(value));
  if (kind === 'Object' || kind === 'Array' || value instanceof Set) return false;
  return !hasToJson(value) && Object.keys(value).length === 0;
}

function hasToJson(value: object): value is { toJSON(): unknown } {
  return 'toJSON' in value && typeof value.toJSON === 'function';
}

const countValues = (value: object): number =>
  value instanceof Set ? value.size : Object.keys(value).length;
