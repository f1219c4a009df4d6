import { type BranchFields, type KeyPath, matchUnion, type UnionMatch } from '../adapter/index.js';
import { guessBranches } from './bare-branches.js';
import { type Branch, continues, isOpenUnion, type Located, toBranch } from './branch-issue.js';
import { parseOptions } from './expected.js';
import { findChild, findSources, isTyped, type SchemaNode, unfold } from './schema.js';
import type { ValibotIssue } from './valibot-issue.js';

/** Up to this many issues of a branch, each is looked up in the schema. */
const FEW_ISSUES = 30;

/** Chooses among the branches of a union's issue. Its path starts at `schema`. */
export function chooseBranch(union: ValibotIssue, schema?: SchemaNode): UnionMatch<Located> {
  const branches: Branch[] = [];
  const fields: BranchFields[] = [];

  function collect(issue: ValibotIssue, root: SchemaNode, around: SchemaNode[]): boolean {
    const { input } = issue;
    return findSources(root, issue).some((source) =>
      cut(issue, source, true)?.every(([option, issues]) => {
        const [first] = issues;
        const isUnion = issues.length === 1 && first && !first.path && isOpenUnion(first);
        const schemas = [...around, ...unfold(option, input, !isUnion)];
        if (isUnion) return collect(first, option, schemas);
        fields.push(readFields(schemas, input));
        return branches.push(toBranch(issues, option));
      }),
    );
  }

  try {
    if (schema && collect(union, schema, [])) return matchUnion(branches, fields);
  } catch {
    // A getter threw, or these are not the schema's issues.
  }
  return matchUnion(guessBranches(union));
}

/**
 * Valibot lists the issues of all branches in one row, unmarked. So each branch in turn takes
 * those that it would give. Gives nothing if the row is another union's.
 */
function cut(
  union: ValibotIssue,
  { options = [] }: SchemaNode,
  looksDeeper?: boolean,
): [option: SchemaNode, issues: ValibotIssue[]][] | undefined {
  const row = union.issues ?? [];
  let end = 0;
  const parts = options.map((option): [SchemaNode, ValibotIssue[]] => {
    const start = end;
    const taken = new Map<string, number>();
    for (let issue = row[end]; issue; issue = row[++end]) {
      if (end > start + FEW_ISSUES && continues(row[end - 1], issue)) continue;
      const sources = findSources(option, issue).filter(
        (source) => !looksDeeper || !isOpenUnion(issue) || cut(issue, source),
      );
      // A schema gives an issue once. A strict object names one unknown key, whichever it is.
      const keys = issue.path
        ?.map(({ key }) => key)
        .slice(0, issue.expected === 'never' ? -1 : undefined);
      const name = `${issue.type} ${issue.expected} ${issue.requirement} ${keys}`;
      const count = taken.get(name) ?? 0;
      if (count >= sources.length) break;
      taken.set(name, count + 1);
    }
    return [option, row.slice(start, end)];
  });
  // Where some branches fail only a check, Valibot leaves out the others.
  const isWhole = parts.every(([, issues]) => issues.length > 0) || isTyped(union);
  return end === row.length && isWhole ? parts : undefined;
}

export function readFields(schemas: SchemaNode[], value: unknown): BranchFields {
  const countKeys = (parts: SchemaNode[]): number =>
    new Set(
      parts.flatMap(({ entries = {} }) =>
        Object.keys(entries).filter((key) => key in Object(value)),
      ),
    ).size;
  // A variant that refuses the tag has run no option, so the nearest one speaks for it.
  const variant = schemas.find(
    ({ type }, index) => type === 'variant' && !schemas[index + 1]?.entries,
  );
  const options = variant?.options ?? [];
  return {
    keyCount: Math.max(
      countKeys(schemas),
      ...options.map((option) => countKeys([...schemas, option])),
    ),
    listChoices: (keys) => listChoices(schemas, value, keys),
  };
}

function listChoices(schemas: SchemaNode[], value: unknown, [key, ...rest]: KeyPath): unknown[] {
  const inner = Object(value)[key as string];
  return schemas.flatMap((schema) => {
    const child = findChild(schema, { key });
    return child && rest.length > 0
      ? listChoices(unfold(child, inner, true), inner, rest)
      : (parseOptions(child?.expects) ?? []);
  });
}
