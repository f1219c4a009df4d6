import { type Rule, ruleWith } from '../adapter/index.js';
import type { Failure } from './failure.js';
import { findSchemas, type SchemaNode } from './schema.js';

/** Joi has one error for a tuple that is too short and for a list that lacks a required item. */
export function reviewTuple({ rule, type, keys }: Failure, root: SchemaNode | undefined): Rule {
  if (!root || rule.code !== 'array.contains') return rule;
  if (!String(type).startsWith('array.includesRequired')) return rule;
  const lists = findSchemas(root, keys).filter(({ $_terms }) => $_terms.ordered);
  const [min, ...others] = new Set(lists.map(countRequiredPlaces));
  return min && others.length === 0 ? ruleWith('array.tooShort', 'min', min) : rule;
}

const isRequired = (schema: SchemaNode): boolean => schema.$_getFlag('presence') === 'required';

/** 0 where the error may as well be about a required item in any place. */
function countRequiredPlaces({ $_terms: { items = [], ordered = [] } }: SchemaNode): number {
  return items.some(isRequired) ? 0 : ordered.findLastIndex(isRequired) + 1;
}
