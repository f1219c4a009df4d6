import { type KeyPath, ruleWith } from '../adapter/index.js';
import type { Failure } from './failure.js';

/** The parts that we read of a schema, which Joi opens to extensions. */
export interface SchemaNode {
  $_getFlag(name: string): unknown;
  $_terms: {
    items?: SchemaNode[];
    ordered?: SchemaNode[];
    keys?: { key: string; schema: SchemaNode }[] | null;
    patterns?: { rule: SchemaNode }[] | null;
    matches?: Partial<Record<'schema' | 'then' | 'otherwise', SchemaNode>>[];
  };
}

/** Joi has one error for a tuple that is too short and for a list that lacks a required item. */
export function reviewTuple(failure: Failure, root: SchemaNode | undefined): Failure {
  if (!root || failure.rule.code !== 'array.contains') return failure;
  if (!String(failure.type).startsWith('array.includesRequired')) return failure;
  const lists = findSchemas(root, failure.keys).filter(({ $_terms }) => $_terms.ordered);
  const [min, ...others] = new Set(lists.map(countRequiredPlaces));
  if (!min || others.length > 0) return failure;
  return { ...failure, rule: ruleWith('array.tooShort', 'min', min) };
}

const isRequired = (schema: SchemaNode): boolean => schema.$_getFlag('presence') === 'required';

/** 0 where the error may as well be about a required item in any place. */
function countRequiredPlaces({ $_terms: { items = [], ordered = [] } }: SchemaNode): number {
  return items.some(isRequired) ? 0 : ordered.findLastIndex(isRequired) + 1;
}

function findSchemas(root: SchemaNode, keys: KeyPath): SchemaNode[] {
  let found = unfold(root);
  for (const key of keys)
    found = found.flatMap((schema) => findChildren(schema, key)).flatMap(unfold);
  return found;
}

function unfold(schema: SchemaNode | undefined): SchemaNode[] {
  if (!schema) return [];
  const branches = schema.$_terms.matches?.flatMap((each) => [
    each.schema,
    each.then,
    each.otherwise,
  ]);
  return branches?.flatMap(unfold) ?? [schema];
}

function findChildren({ $_terms }: SchemaNode, key: string | number): SchemaNode[] {
  const { keys, patterns, ordered, items } = $_terms;
  const declared = keys?.find((each) => each.key === key)?.schema ?? ordered?.[Number(key)];
  return declared ? [declared] : (items ?? patterns?.map(({ rule }) => rule) ?? []);
}
