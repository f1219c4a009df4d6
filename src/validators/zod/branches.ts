import { isRecord } from '../../internal/is-record.js';
import {
  type BranchFields,
  type BranchIssue,
  type KeyPath,
  MAX_UNION_DEPTH,
  matchUnion,
  NO_MATCH,
  namedKeys,
  optionsRule,
  REQUIRED,
  type Rule,
  type UnionMatch,
  valueAt,
} from '../adapter/index.js';
import { isOpen, toRule } from './reading.js';
import { UNKNOWN_KEY } from './rules.js';
import {
  type Definition,
  findChild,
  findUnions,
  isRequired,
  listChoices,
  unfold,
} from './schema.js';
import { upgradeIssue } from './v3-issue.js';
import { toArray, toFields, type ZodFields } from './zod-issue.js';

type Branch = BranchIssue<ZodFields>[];

/** A match, with the schema of the branch whose issues it holds, or an issue to word its rule. */
type Choice = UnionMatch<ZodFields> & { schema?: unknown; wording?: ZodFields | undefined };

/** Chooses among the branches of a union's issue. Its path starts at `schema`. */
export function chooseBranch(
  union: ZodFields,
  value: unknown,
  schema: unknown,
  startDepth: number,
): Choice {
  const found: { issues: Branch; option: unknown; fields: BranchFields | undefined }[] = [];

  function collect(issue: ZodFields, root: unknown, around: Definition[], depth: number): void {
    if (depth > MAX_UNION_DEPTH) return;
    const branches = toArray(issue.errors).map((branch) =>
      toArray(branch).flatMap((each) => toBranchIssues(upgradeIssue(each), value)),
    );
    const options = root ? findOptions(root, issue, branches) : [];
    for (const [index, issues] of branches.entries()) {
      const option = options[index];
      const only = issues.length === 1 ? issues[0]?.raw : undefined;
      // In `a.or(b).or(c)`, the branches of the inner union compete with the outer one's.
      const isUnion = only?.code === 'invalid_union' && !toArray(only.path).length && isOpen(only);
      const defs = [...around, ...unfold([option], !isUnion)];
      if (isUnion)
        collect(
          only,
          option,
          defs.filter(({ shape }) => shape),
          depth + 1,
        );
      else
        found.push({
          issues: [...issues, ...findUnreported(defs, value, issues)],
          option,
          fields: option ? readFields(defs, value, issues) : undefined,
        });
    }
  }

  let match: UnionMatch<ZodFields>;
  try {
    collect(union, schema, [], startDepth);
    const fields = found.flatMap((branch) => branch.fields ?? []);
    match = matchUnion(
      found.map(({ issues }) => issues),
      fields.length === found.length ? fields : undefined,
    );
  } catch (error) {
    if (!schema) throw error;
    return chooseBranch(union, value, undefined, startDepth); // A getter in the schema threw.
  }
  if (!('issues' in match)) {
    return { ...match, wording: findSharedWording(found.flatMap(({ issues }) => issues)) };
  }
  const chosen = found.find(({ issues }) => issues.some(({ raw }) => raw === match.issues[0]));
  return { ...match, schema: chosen?.option };
}

/** An issue whose text every branch for this kind of value has, for the union's own value. */
function findSharedWording(all: Branch): ZodFields | undefined {
  const ofThisKind = all.filter(({ rejectsKind }) => !rejectsKind);
  const issues = ofThisKind.length > 0 ? ofThisKind : all;
  const first = issues[0]?.raw;
  const isShared = issues.every(
    ({ keys, raw }) => keys.length === 0 && raw.message === first?.message,
  );
  return isShared ? first : undefined;
}

/** Several unions may lie at one path. The issue's own declares the fields that its branches name. */
function findOptions(root: unknown, union: ZodFields, branches: Branch[]): readonly unknown[] {
  const declares = (option: unknown, index: number): boolean => {
    const defs = unfold([option]);
    return !!branches[index]?.every(
      ({ keys: [key], rule, raw }) =>
        key === undefined ||
        rule === UNKNOWN_KEY ||
        raw.code === 'custom' ||
        defs.some(
          (def) => findChild(def, key) && !(def.shape && rule === REQUIRED && !def.shape[key]),
        ),
    );
  };
  const candidates = findUnions(root, namedKeys(union.path)).map(({ options }) => toArray(options));
  const fitting = candidates.filter((options) => options.length === branches.length);
  return (
    (fitting.length > 1 ? fitting.find((options) => options.every(declares)) : fitting[0]) ?? []
  );
}

function readFields(defs: Definition[], value: unknown, issues: Branch): BranchFields {
  const missing = new Set(issues.map(({ rule, keys }) => rule === REQUIRED && `${keys}`));
  // Without the value, a required field is there unless it is said to be missing.
  const isPresent = ([key, field]: [string, unknown]): boolean =>
    isRecord(value) ? valueAt(value, [key]) !== undefined : isRequired(field) && !missing.has(key);
  const present = defs.flatMap(({ shape }) => Object.entries(shape ?? {})).filter(isPresent);
  return { keyCount: new Map(present).size, isChoice: (keys) => hasChoice(defs, keys) };
}

function hasChoice(defs: Definition[], keys: KeyPath): boolean {
  let found = defs;
  for (const key of keys.slice(0, -1)) found = unfold(found.map((def) => findChild(def, key)));
  return found.some((def) => listChoices(findChild(def, keys.at(-1) ?? '')));
}

/** Zod may refuse a tuple for its length without a look at its tag. */
function findUnreported(defs: Definition[], value: unknown, issues: Branch): Branch {
  const [only] = issues;
  const isLength = issues.length === 1 && /^array\.too/.test(`${only?.rule.code}`);
  if (!only || !isLength || only.keys.length > 0 || !Array.isArray(value)) return [];
  return defs.flatMap(({ items }) =>
    toArray(items).flatMap((item, index) => {
      const choices = listChoices(item);
      const given = value[index];
      if (!choices || given === undefined || given === null || choices.includes(given)) return [];
      return { ...only, rule: optionsRule(choices), keys: [index] };
    }),
  );
}

/** A union of literals is a choice. Any other gets params that tell it from another branch's union. */
function readInnerUnion(union: ZodFields): Rule | undefined {
  if (!isOpen(union)) return undefined;
  const issues = toArray(union.errors).map((branch) => toFields(toArray(branch)[0]));
  if (issues.every(({ code, path }) => code === 'invalid_value' && !toArray(path).length)) {
    return optionsRule(issues.flatMap(({ values }) => toArray(values)));
  }
  return { ...NO_MATCH, params: { places: `${issues.map(({ path }) => namedKeys(path)[0])}` } };
}

function toBranchIssues(raw: ZodFields, unionValue: unknown): Branch {
  const keys = namedKeys(raw.path);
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
