import {
  type BranchFields,
  isRecord,
  type KeyPath,
  MAX_UNION_DEPTH,
  matchUnion,
  namedKeys,
  optionsRule,
  REQUIRED,
  type UnionMatch,
  valueAt,
} from '../adapter/index.js';
import { type Branch, findOnlyFit, readBranches } from './branch-issues.js';
import { UNKNOWN_KEY } from './rules.js';
import {
  type Definition,
  findChild,
  findUnions,
  isRequired,
  listChoices,
  unfold,
} from './schema.js';
import { isOpen } from './to-rule.js';
import { toArray, type ZodFields } from './zod-issue.js';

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
    const branches = readBranches(issue, value);
    const options = root ? findOptions(root, issue, () => branches) : [];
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
          issues: issues.concat(findUnreported(defs, value, issues)),
          option,
          fields: option ? readFields(defs, value, issues) : undefined,
        });
    }
  }

  let match: UnionMatch<ZodFields>;
  try {
    const fit = findOnlyFit(union);
    if (fit) {
      const options = schema ? findOptions(schema, union, () => readBranches(union, value)) : [];
      return { issues: fit.issues, schema: options[fit.index] };
    }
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
function findOptions(root: unknown, union: ZodFields, read: () => Branch[]): readonly unknown[] {
  const candidates = findUnions(root, namedKeys(union.path)).map(({ options }) => toArray(options));
  const fitting = candidates.filter((options) => options.length === toArray(union.errors).length);
  if (fitting.length <= 1) return fitting[0] ?? [];

  const branches = read();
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
  return fitting.find((options) => options.every(declares)) ?? [];
}

function readFields(defs: Definition[], value: unknown, issues: Branch): BranchFields {
  const missing = new Set(
    issues.filter(({ rule }) => rule === REQUIRED).map(({ keys }) => `${keys}`),
  );
  // Without the value, a required field is there unless it is said to be missing.
  const isPresent = ([key, field]: [string, unknown]): boolean =>
    isRecord(value) ? valueAt(value, [key]) !== undefined : isRequired(field) && !missing.has(key);
  const present = defs.flatMap(({ shape }) => Object.entries(shape ?? {})).filter(isPresent);
  return { keyCount: new Map(present).size, listChoices: (keys) => listChoicesAt(defs, keys) };
}

function listChoicesAt(defs: Definition[], keys: KeyPath): unknown[] {
  let found = defs;
  for (const key of keys.slice(0, -1)) found = unfold(found.map((def) => findChild(def, key)));
  return found.flatMap((def) => listChoices(findChild(def, keys.at(-1) ?? '')) ?? []);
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
