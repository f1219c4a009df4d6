import { isRecord, toFields } from '../../internal/is-record.js';
import type { KeyPath } from '../adapter/index.js';
import type { Meta } from './vine-error.js';

/** The options that may be a function of the field. A report holds only what that gave. */
const OPTIONS = ['choices', 'expectedValue'] as const;

/** What a validator's rules were given for one option. */
interface Declared {
  fixed: Set<unknown>;
  /** Whether any rule has a function that takes the field, and so can read the input. */
  readsField: boolean;
}

/** Stands for a value that the input has under more than one name. */
const MANY = /* @__PURE__ */ Symbol('many');

const declarations = /* @__PURE__ */ new WeakMap<object, Declared[]>();

/**
 * Gives a function that says whether a report's choices or date may come from another field. The
 * validator tells which are fixed. Of any other we ask whether the input holds it.
 */
export function createCopyDetector(
  input: unknown,
  validator: unknown,
): (meta: Meta, keys: KeyPath) => boolean {
  let names: Map<unknown, unknown> | undefined;
  const ownersByLimit = new Map<unknown, unknown[]>();

  function isInInput(limit: unknown, keys: KeyPath): boolean {
    names ??= indexValues(input);
    const owners = ownersByLimit.get(limit) ?? findOwners(limit, names);
    ownersByLimit.set(limit, owners);
    // The same field in another row holds a fixed choice all the time.
    const own = keys.findLast((key) => !isIndex(key));
    return owners.some((name) => name !== own);
  }

  return (meta, keys) =>
    OPTIONS.some((option, index) => {
      const limit = meta[option];
      if (limit === undefined) return false;
      const declared = readDeclarations(validator)?.[index];
      return !declared?.fixed.has(limit) && (declared?.readsField || isInInput(limit, keys));
    });
}

function readDeclarations(validator: unknown): Declared[] | undefined {
  if (!isRecord(validator) || typeof validator.toJSON !== 'function') return undefined;
  if (!declarations.has(validator)) {
    const rules = Object.values(toFields(toFields(validator.toJSON()).refs)).map(toFields);
    const declared = OPTIONS.map((option) => {
      const given = rules.map(({ options }) => toFields(options)[option]);
      const readsField = given.some((each) => typeof each === 'function' && each.length > 0);
      return { fixed: new Set(given), readsField };
    });
    declarations.set(validator, declared);
  }
  return declarations.get(validator);
}

const isIndex = (key: string | number): boolean => /^\d+$/.test(`${key}`);

/** The names of the fields that hold a limit, or one of a list of choices. */
function findOwners(limit: unknown, names: Map<unknown, unknown>): unknown[] {
  const held = [limit].flat().filter((value) => names.has(value));
  return [...new Set(held.map((value) => names.get(value)))];
}

/** Each value in the input, with the name of its field. An item has that of its list. */
function indexValues(input: unknown): Map<unknown, unknown> {
  const names = new Map<unknown, unknown>([[input, undefined]]);
  for (const [parent, parentName] of names) {
    if (typeof parent !== 'object' || parent === null || ArrayBuffer.isView(parent)) continue;
    for (const key of Object.keys(parent)) {
      const value = (parent as Meta)[key];
      const name = Array.isArray(parent) ? parentName : key;
      names.set(value, !names.has(value) || names.get(value) === name ? name : MANY);
    }
  }
  return names;
}
