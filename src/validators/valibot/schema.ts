import { lookUp } from '../adapter/index.js';
import { parseOptions } from './expected.js';
import type { ValibotIssue, ValibotStep } from './valibot-issue.js';

/** The part of a Valibot schema or action that we read. */
export interface SchemaNode {
  type: string;
  expects?: string;
  requirement?: unknown;
  pipe?: SchemaNode[];
  wrapped?: SchemaNode;
  options?: SchemaNode[];
  getter?: Getter;
  entries?: Record<string, SchemaNode>;
  items?: SchemaNode[];
  item?: SchemaNode;
  rest?: SchemaNode;
  key?: SchemaNode | string;
  value?: SchemaNode;
}

export interface Getter {
  (value: unknown): SchemaNode | Promise<SchemaNode>;
  /** Set by `watchLazies`: what the getter gave for a value, if it was asked. */
  recall?(value: unknown): SchemaNode | undefined;
}

const MAY_BE_ABSENT = /^(exact_|optional|nullish)/;

/** A schema, and every schema and action in it that judges the same value. */
export function unfold(
  schema: SchemaNode,
  value: unknown,
  opensUnions?: boolean,
  found: SchemaNode[] = [],
): SchemaNode[] {
  // A pipe is also a copy of its first item.
  if (!schema.pipe) found.push(schema);
  for (const inner of schema.pipe ?? findInner(schema, value, opensUnions)) {
    if (inner) unfold(inner, value, opensUnions, found);
  }
  return found;
}

function findInner(
  { type, getter, wrapped, expects, options = [], key }: SchemaNode,
  value: unknown,
  opensUnions?: boolean,
): (SchemaNode | undefined)[] {
  if (getter) return [getter.recall ? getter.recall(value) : ask(getter, value)];
  if (wrapped) return value === null && expects?.includes('| null') ? [] : [wrapped];
  if (type !== 'variant')
    return type === 'intersect' || (type === 'union' && opensUnions) ? options : [];
  const tag = (value as Record<string, unknown> | undefined)?.[key as string];
  return options.filter(({ entries }) => {
    const entry = lookUp(entries ?? {}, key);
    if (entry && tag === undefined) return MAY_BE_ABSENT.test(entry.type);
    return parseOptions(entry?.expects)?.includes(tag) !== false;
  });
}

/** We cannot wait for a promise, so an async function is left alone. */
function ask(getter: Getter, value: unknown): SchemaNode | undefined {
  const schema = Symbol.toStringTag in getter ? undefined : getter(value);
  return schema instanceof Promise ? void schema.catch(() => {}) : schema;
}

/** Whether an issue is a check's. Only then does a union pass on the issues of a single branch. */
export const isTyped = ({ kind, issues }: ValibotIssue): boolean =>
  kind !== 'schema' || !!issues?.every(isTyped);

/** The schemas and actions in `root` that would give this issue, found without running any. */
export function findSources(root: SchemaNode, issue: ValibotIssue): SchemaNode[] {
  const steps = issue.path ?? [];
  const sources: SchemaNode[] = [];
  let schemas = [root];
  const opensUnions = isTyped(issue);
  for (let index = 0; index <= steps.length; index++) {
    const step = steps[index];
    const children: SchemaNode[] = [];
    for (const outer of schemas) {
      for (const schema of unfold(outer, (step ?? issue).input, opensUnions)) {
        if (gives(schema, issue, step, index + 1 === steps.length)) sources.push(schema);
        const child = step && findChild(schema, step);
        if (child) children.push(child);
      }
    }
    schemas = children;
  }
  return sources;
}

export function findChild(
  schema: SchemaNode,
  { key, origin }: ValibotStep,
): SchemaNode | undefined {
  const { entries = {}, items, rest, item, value } = schema;
  if (origin === 'key') return value && (schema.key as SchemaNode);
  return lookUp(entries, key) ?? items?.[key as number] ?? rest ?? item ?? value;
}

/** `step` leads on from the schema's value, where the issue is about something inside it. */
function gives(
  { type, expects, requirement, entries = {} }: SchemaNode,
  issue: ValibotIssue,
  step: ValibotStep | undefined,
  isLastStep: boolean,
): boolean {
  if (type !== issue.type) return false;
  if (issue.kind !== 'schema') {
    // As text, because a lazy schema may make its functions and patterns anew.
    return (!step || /check|raw/.test(type)) && `${requirement}` === `${issue.requirement}`;
  }
  if (!step) return expects === issue.expected;
  const entry = lookUp(entries, step.key);
  if (issue.expected === 'never') return isLastStep && !entry;
  const isMissing = step.origin === 'key' && entry && !MAY_BE_ABSENT.test(entry.type);
  return isLastStep && (isMissing || type === 'variant');
}
