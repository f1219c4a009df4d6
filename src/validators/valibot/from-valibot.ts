import {
  type Attachment,
  appendKey,
  type ConvertContext,
  INVALID,
  type Issue,
  isRecord,
  MAX_UNION_DEPTH,
  refineRule,
  toIssue,
  toPath,
  withoutRepeats,
} from '../adapter/index.js';
import { isOpenUnion } from './branch-issue.js';
import { chooseBranch } from './branches.js';
import { isExtraItem, toRule } from './rules.js';
import type { SchemaNode } from './schema.js';
import {
  ATTACHED,
  type Attached,
  guessAuthorsText,
  looksLikePack,
  type ReadText,
  type ValibotIssue,
} from './valibot-issue.js';

interface Conversion {
  converted: Issue[];
  /** The requirement behind each converted issue, which tells two patterns or checks apart. */
  requirements: unknown[];
  omitIfFull: ConvertContext['omitIfFull'];
  readText: ReadText;
  review: Review | undefined;
}

/** Gives the issue to convert in the place of one whose path starts at `schema`. */
type Review = (issue: ValibotIssue, schema: SchemaNode | undefined) => ValibotIssue;

/**
 * Converts Valibot's issues to issues for `localize`. They do not contain the submitted value. Pass
 * the `schema` for exact results with unions.
 *
 * @example localize(fromValibot(v.safeParse(schema, input).issues, schema))
 */
export function fromValibot(
  issues: readonly ValibotIssue[] | undefined,
  schema?: unknown,
): Issue[] {
  // Without the schema, a pack's text is kept, as the first release documents.
  const readText: ReadText = (issue) =>
    isRecord(schema) && looksLikePack(issue) ? undefined : guessAuthorsText(issue);
  return Array.isArray(issues) ? convertValibot(issues, schema, readText) : [];
}

export function convertValibot(
  issues: readonly ValibotIssue[],
  root: unknown,
  readText: ReadText,
  omitIfFull?: ConvertContext['omitIfFull'],
  review?: Review,
): Issue[] {
  const conversion: Conversion = { converted: [], requirements: [], omitIfFull, readText, review };
  for (const issue of issues) {
    try {
      convert(issue, root as SchemaNode, undefined, 0, conversion);
    } catch {
      // It is malformed, or one of the issues inside it is.
      conversion.converted.push(toIssue(INVALID, toPath(issue?.path)));
    }
  }
  return withoutRepeats(conversion.converted, (index) => conversion.requirements[index]);
}

function convert(
  given: ValibotIssue,
  schema: SchemaNode | undefined,
  base: string | undefined,
  unions: number,
  conversion: Conversion,
): void {
  const { converted, requirements, omitIfFull, readText, review } = conversion;
  if (omitIfFull?.(converted)) return;
  const issue: ValibotIssue & Attached = review?.(given, schema) ?? given;
  requirements[converted.length] = issue.requirement;

  const steps = Array.isArray(issue.path) ? issue.path : [];
  const depth = isExtraItem(issue) ? steps.length - 1 : steps.length;
  let named = 0;
  while (named < depth && isNamed(steps[named]?.key)) named++;
  let path = base;
  if (named > 0)
    path = named === 1 ? appendKey(base, steps[0].key) : toPath(steps.slice(0, named), base);

  const attached = issue[ATTACHED];
  const text = readText(issue);
  if (attached) {
    converted.push(toIssue(INVALID, path ?? '', attached));
  } else if (isOpenUnion(issue) && unions < MAX_UNION_DEPTH) {
    const start = converted.length;
    const match = chooseBranch(issue, schema);
    if ('issues' in match) {
      for (const [issues, option] of match.issues) {
        for (const inner of issues) convert(inner, option, path, unions + 1, conversion);
      }
    } else {
      const rule = refineRule(match.rule, issue.input);
      converted.push(toIssue(rule, toPath(match.keys, path), findSharedText(issue, readText)));
    }
    // Below an item of a Set no path leads anywhere.
    if (named < depth) for (const inner of converted.slice(start)) inner.path = path ?? '';
  } else {
    // An object's own issue has this origin too, for a missing or unknown key.
    const inKey = steps[steps.length - 1]?.origin === 'key' && !`${issue.type}`.includes('object');
    const rule = refineRule(toRule(issue), issue.input, inKey);
    converted.push(toIssue(rule, path ?? '', text));
  }
}

const isNamed = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number';

/** The author's text or key, where every branch has the same for the union's own value. */
function findSharedText(
  { issues = [] }: ValibotIssue,
  readText: ReadText,
): string | Attachment | undefined {
  const first: (ValibotIssue & Attached) | undefined = issues[0];
  return first && issues.every((issue) => issue && !issue.path && issue.message === first.message)
    ? (first[ATTACHED] ?? readText(first))
    : undefined;
}
