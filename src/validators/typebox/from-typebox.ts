import {
  type BranchIssue,
  type ConvertContext,
  type Issue,
  MAX_UNION_DEPTH,
  matchUnion,
  refineRule,
  toFields,
  UNSEEN,
  type UnionMatch,
  valueAt,
} from '../adapter/index.js';
import { describeFormat } from '../json-schema/finer-params.js';
import { IssueList, shareOptions } from '../json-schema/issue-list.js';
import type { Branch, Failure, OmitRest, TypeBoxError } from './failure.js';
import { readKeywordErrors } from './keyword-errors.js';
import type { Subject } from './keyword-rules.js';
import { readOnce } from './read-once.js';
import { readSinclairErrors } from './sinclair-errors.js';

/**
 * Converts the errors of `typebox` or `@sinclair/typebox` to issues for `localize`. They do not
 * contain the submitted value.
 *
 * @example localize(fromTypeBox(Value.Errors(schema, input)))
 */
export function fromTypeBox(errors: Iterable<TypeBoxError> | undefined): Issue[] {
  return convertTypeBox(readOnce(errors), { input: UNSEEN, schema: undefined });
}

export function convertTypeBox(
  errors: readonly unknown[],
  subject: Subject,
  omitIfFull?: ConvertContext['omitIfFull'],
): Issue[] {
  const list = new IssueList(omitIfFull);
  const omit: OmitRest = (count) => list.omitIfFull(count);
  const isSinclairs = errors.some((error) => typeof toFields(error).type === 'number');
  const top = isSinclairs
    ? readSinclairErrors(errors, omit)
    : readKeywordErrors(errors, subject, omit);

  // A stack, so that no depth of unions overflows the real one.
  const pending: { failures: Iterator<Failure, void>; depth: number }[] = [
    { failures: top[Symbol.iterator](), depth: 0 },
  ];
  const schedule = (failures: Iterable<Failure>, depth: number) =>
    pending.push({ failures: failures[Symbol.iterator](), depth });
  for (let level = pending.at(-1); level; level = pending.at(-1)) {
    const { done, value: failure } = level.failures.next();
    if (done) {
      pending.pop();
      continue;
    }
    if (failure.readRest) schedule(failure.readRest(omit), level.depth);
    if (list.omitIfFull()) continue;
    const match = chooseBranch(failure, level.depth);
    const { keys, value, inKey } = failure;
    if (!match) {
      const rule = describeFormat(failure.rule, failure.params);
      list.add(refineRule(rule, value, inKey), keys, failure.authored);
    } else if ('issues' in match) schedule(match.issues, level.depth + 1);
    else {
      const rule = refineRule(shareOptions(match.rule), valueAt(value, match.keys), inKey);
      list.add(rule, [...keys, ...match.keys]);
    }
  }
  return list.issues;
}

function chooseBranch(union: Failure, depth: number): UnionMatch<Failure> | undefined {
  // A text for the whole union stays at the union.
  if (!union.readBranches || union.authored !== undefined || depth >= MAX_UNION_DEPTH) return;
  const branches = listBranches(union, depth);
  const fields = branches.flatMap((branch) => branch.fields ?? []);
  return matchUnion(
    branches.map(({ failures }) => failures.map((raw) => toBranchIssue(raw, union.keys.length))),
    fields.length === branches.length ? fields : undefined,
  );
}

/** The branches of a union that is itself a branch count as this union's. */
function listBranches(union: Failure, depth: number): Branch[] {
  return (union.readBranches?.() ?? []).flatMap((branch) => {
    const only = branch.failures.length === 1 ? branch.failures[0] : undefined;
    const isUnion = only?.readBranches && only.keys.length === union.keys.length && !only.authored;
    return isUnion && depth < MAX_UNION_DEPTH ? listBranches(only, depth + 1) : [branch];
  });
}

function toBranchIssue(raw: Failure, start: number): BranchIssue<Failure> {
  const keys = raw.keys.slice(start);
  return { raw, keys, rule: raw.rule, rejectsKind: keys.length === 0 && !!raw.rejectsKind };
}
