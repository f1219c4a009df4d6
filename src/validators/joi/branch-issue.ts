import type { BranchIssue } from '../adapter/index.js';
import { type Failure, readFailures } from './failure.js';
import { isWrongKind } from './joi-error.js';

export type Found = BranchIssue<Failure>;

export function readFound(details: unknown, union: Failure): Found[] {
  return readFailures(details).map((raw) => {
    const keys = raw.keys.slice(union.keys.length);
    const isOtherKind =
      isWrongKind(raw.type) || raw.type === 'any.only' || raw.type === 'alternatives.types';
    return { raw, rule: raw.rule, keys, rejectsKind: keys.length === 0 && isOtherKind };
  });
}

export const isUnion = ({ type }: Failure): boolean =>
  type === 'alternatives.match' || type === 'alternatives.any';

export const isUnionAsBranch = ({ raw, keys }: Found): boolean => keys.length === 0 && isUnion(raw);
