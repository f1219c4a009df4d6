import { type BranchIssue, valueAt } from '../adapter/index.js';
import { pointerKeys } from '../json-schema/pointer.js';
import type { Failure } from './failure.js';
import { findField, toRule } from './rules.js';

export function toBranchIssue(
  raw: Failure,
  union: Failure,
  unionValue: unknown,
): BranchIssue<Failure> {
  const steps = pointerKeys(raw.pointer.slice(union.pointer.length));
  const value = valueAt(unionValue, steps);
  const rule = toRule(raw, value);
  const field = findField(raw);
  const isOtherKind =
    raw.keyword === 'type'
      ? rule.code !== 'number.integer' || typeof value !== 'number'
      : ['const', 'enum', 'false schema'].includes(raw.keyword);
  return {
    raw,
    rule,
    keys: field === undefined ? steps : [...steps, field],
    rejectsKind: steps.length === 0 && isOtherKind,
  };
}
