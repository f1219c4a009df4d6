import { toFields } from '../../internal/is-record.js';
import {
  type BranchIssue,
  type Issue,
  MAX_UNION_DEPTH,
  matchUnion,
  toIssue,
  toPath,
  UNSEEN,
  withoutRepeats,
} from '../adapter/index.js';
import type { Branch, Failure, TypeBoxError } from './failure.js';
import { readKeywordErrors } from './keyword-errors.js';
import type { Subject } from './keyword-rules.js';
import { readOnce } from './read-once.js';
import { readSinclairErrors } from './sinclair-errors.js';

/**
 * Turns the errors of `typebox` or `@sinclair/typebox` into issues for `localize`. None of them
 * holds the submitted value.
 *
 * @example localize(fromTypeBox(Value.Errors(schema, input)))
 */
export function fromTypeBox(errors: Iterable<TypeBoxError> | undefined): Issue[] {
  return convertTypeBox(readOnce(errors), { input: UNSEEN, schema: undefined });
}

export function convertTypeBox(errors: readonly unknown[], subject: Subject): Issue[] {
  const isSinclairs = errors.some((error) => typeof toFields(error).type === 'number');
  const failures = isSinclairs ? readSinclairErrors(errors) : readKeywordErrors(errors, subject);
  return withoutRepeats(failures.flatMap((failure) => convert(failure, 0)));
}

function convert(failure: Failure, depth: number): Issue[] {
  const { rule, keys, authored } = failure;
  // A text for the whole union stays at the union.
  if (!failure.readBranches || authored !== undefined || depth >= MAX_UNION_DEPTH) {
    return [toIssue(rule, toPath(keys), authored)];
  }
  const branches = listBranches(failure, depth);
  const fields = branches.flatMap((branch) => branch.fields ?? []);
  const match = matchUnion(
    branches.map(({ failures }) => failures.map((raw) => toBranchIssue(raw, keys.length))),
    fields.length === branches.length ? fields : undefined,
  );
  if ('issues' in match) return match.issues.flatMap((inner) => convert(inner, depth + 1));
  return [toIssue(match.rule, toPath([...keys, ...match.keys]))];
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
