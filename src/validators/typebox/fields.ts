import { type BranchFields, isRecord, type KeyPath, toFields } from '../adapter/index.js';
import { follow, type References } from './references.js';

/** What a branch declares of a value. Unknown without the two, or behind a `$ref` that we lack. */
export function findFields(
  branch: unknown,
  value: unknown,
  references?: References,
): BranchFields | undefined {
  const parts = unfold([branch], references);
  if (typeof value !== 'object' || value === null) return undefined;
  const isHidden = (part: unknown) =>
    !isRecord(part) || ('$ref' in part && !follow(part, references));
  if (parts.some(isHidden)) return undefined;
  const declared = parts.flatMap((part) => Object.keys(toFields(toFields(part).properties)));
  return {
    keyCount: new Set(declared.filter((key) => Object.hasOwn(value, key))).size,
    listChoices: (keys) => findSchemas(parts, keys, references).flatMap(listChoices),
  };
}

/** These schemas, what they refer to, and the parts of those that are intersections. */
function unfold(schemas: unknown[], references: References | undefined): unknown[] {
  const parts = new Set(schemas);
  for (const part of parts) {
    const { allOf } = toFields(part);
    for (const inner of Array.isArray(allOf) ? allOf : []) parts.add(inner);
    parts.add(follow(part, references) ?? part);
  }
  return [...parts];
}

function findSchemas(
  roots: unknown[],
  keys: KeyPath,
  references: References | undefined,
): unknown[] {
  let found = roots;
  for (const key of keys) {
    const children = found
      .map(toFields)
      .map(({ properties, items, prefixItems = items }) =>
        Array.isArray(prefixItems) ? prefixItems[Number(key)] : toFields(properties)[key],
      );
    found = unfold(children.filter(isRecord), references);
  }
  return found;
}

function listChoices(schema: unknown): unknown[] {
  const { anyOf } = toFields(schema);
  const lists = (Array.isArray(anyOf) ? anyOf : [schema])
    .map(toFields)
    .map((branch) => ('const' in branch ? [branch.const] : branch.enum));
  return lists.every(Array.isArray) ? lists.flat() : [];
}
