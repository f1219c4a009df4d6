import {
  type BranchIssue,
  fieldsRule,
  matchUnion,
  NO_MATCH,
  namedKeys,
  REQUIRED,
  type UnionMatch,
} from '../adapter/index.js';
import { type Fields, listInnerErrors } from './ark-error.js';
import { toRule, valuesRule } from './rules.js';

const KIND_CHECKS: readonly unknown[] = ['domain', 'proto', 'unit', 'discriminant'];

/**
 * ArkType picks a branch itself wherever a tag or a kind tells them apart. Otherwise it reports only
 * the first error of each, which does not say how close that branch is. So a field is named only
 * if one branch is left for this kind of value, or if all that are left blame it.
 */
export function matchBranches(union: Fields): UnionMatch<Fields> {
  const errors = listInnerErrors(union);
  const depth = namedKeys(union.path).length;
  const branches = errors.map((raw): BranchIssue<Fields> => {
    const keys = namedKeys(raw.path).slice(depth);
    const rejectsKind = keys.length === 0 && KIND_CHECKS.includes(raw.code);
    return { raw, keys, rejectsKind, rule: toRule(raw) };
  });
  if (branches.every(({ raw, rejectsKind }) => rejectsKind && raw.code === 'unit')) {
    return { rule: valuesRule(errors.map(({ unit }) => unit)), keys: [] };
  }
  const outcomes = branches
    .filter(({ rejectsKind }) => !rejectsKind)
    .map(({ keys, rule }) => JSON.stringify([rule.code, keys]));
  if (new Set(outcomes).size > 1) {
    const lacksFields = branches.every(({ rule, keys }) => rule === REQUIRED && keys.length === 1);
    const fields = branches.flatMap(({ keys }) => keys);
    return { rule: lacksFields ? fieldsRule(fields, 'none') : NO_MATCH, keys: [] };
  }
  return matchUnion(branches.map((issue) => [issue]));
}
