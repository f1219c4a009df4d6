import { ruleWith } from '../adapter/index.js';
import type { Failure } from './failure.js';
import { findSchemas, type SchemaNode } from './schema.js';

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
