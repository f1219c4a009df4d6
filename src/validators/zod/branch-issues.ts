import {
  type BranchIssue,
  INVALID,
  type KeyPath,
  NO_MATCH,
  namedKeys,
  optionsRule,
  type Rule,
  valueAt,
} from '../adapter/index.js';
import { UNKNOWN_KEY } from './rules.js';
import { isOpen, toRule } from './to-rule.js';
import { upgradeIssue } from './v3-issue.js';
import { toArray, toZodFields, type ZodFields } from './zod-issue.js';

export type Branch = BranchIssue<ZodFields>[];

/** How many issues of a branch `matchUnion` compares. It must be no lower than the limit there. */
const MAX_COMPARED = 200;

/**
 * The one branch that takes the value's type, if its issues are all inside the value. `matchUnion`
 * would choose it too, but only after reading every issue, at each level of a recursive union.
 */
export function findOnlyFit(union: ZodFields): { index: number; issues: ZodFields[] } | undefined {
  const branches = toArray(union.errors).map(toArray);
  const index = branches.findIndex((issues) => !refusesType(issues));
  const issues = branches[index];
  if (!issues?.length || !branches.slice(index + 1).every(refusesType)) return undefined;
  // Issues that share a place may show that the branch was not meant.
  const [first, second] = issues.slice(0, 2).map(findField);
  if (first === second || issues.some((issue) => findField(issue) === undefined)) return undefined;
  return { index, issues: issues.map((issue) => upgradeIssue(issue)) };
}

const findField = (issue: unknown): unknown => namedKeys(toZodFields(issue).path)[0];

function refusesType(issues: readonly unknown[]): boolean {
  if (issues.length !== 1 || findField(issues[0]) !== undefined) return false;
  const { code, expected } = upgradeIssue(issues[0]);
  return code === 'invalid_type' && expected !== 'int';
}

/** The issues of each branch, as `matchUnion` takes them. */
export function readBranches(union: ZodFields, value: unknown): Branch[] {
  return toArray(union.errors).map((issues) => {
    const branch: Branch = [];
    for (const issue of toArray(issues)) {
      const raw = upgradeIssue(issue);
      const keys = namedKeys(raw.path);
      const isNested = keys.length > 1 || typeof keys[0] === 'number';
      // It is no tag, and too late to be compared, so its rule is not needed.
      if (isNested && branch.length >= MAX_COMPARED) {
        branch.push({ raw, rule: INVALID, keys, rejectsKind: false });
      } else for (const each of toBranchIssues(raw, keys, value)) branch.push(each);
    }
    return branch;
  });
}

/** A union of literals is a choice. Any other gets params that tell it from another branch's union. */
function readInnerUnion(union: ZodFields): Rule | undefined {
  if (!isOpen(union)) return undefined;
  const issues = toArray(union.errors).map((branch) => toZodFields(toArray(branch)[0]));
  if (issues.every(({ code, path }) => code === 'invalid_value' && !toArray(path).length)) {
    return optionsRule(issues.flatMap(({ values }) => toArray(values)));
  }
  return { ...NO_MATCH, params: { places: `${issues.map(({ path }) => namedKeys(path)[0])}` } };
}

function toBranchIssues(raw: ZodFields, keys: KeyPath, unionValue: unknown): Branch {
  const own = toRule(raw, valueAt(unionValue, keys));
  const rule = (own === NO_MATCH && keys.length > 0 && readInnerUnion(raw)) || own;
  if (raw.code === 'unrecognized_keys' && rule === UNKNOWN_KEY) {
    return namedKeys(raw.keys).map((key) => ({
      raw,
      rule,
      keys: [...keys, key],
      rejectsKind: false,
    }));
  }
  const isOtherKind =
    raw.code === 'invalid_type'
      ? raw.expected !== 'int'
      : raw.code === 'invalid_value' && rule.code !== 'file.mimeType';
  return [{ raw, rule, keys, rejectsKind: keys.length === 0 && isOtherKind }];
}
