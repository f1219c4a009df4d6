import { isRecord } from '../adapter/index.js';
import { isOpenUnion } from './branch-issue.js';
import { readFields } from './branches.js';
import { findChild, findSources, isTyped, type SchemaNode, unfold } from './schema.js';
import type { ValibotIssue } from './valibot-issue.js';

/** How far above an issue to look for its union. Each level reads the rest of the path again. */
const MAX_LEVELS = 8;

/**
 * Where a branch fails only a check, Valibot reports that branch and not the union, even if another
 * declares more of the value's keys. What is wrong in that one, Valibot has thrown away, so this
 * gives an issue of the union itself. Any other issue stays as it is.
 */
export function revealUnion(issue: ValibotIssue, root: SchemaNode | undefined): ValibotIssue {
  // A union's own issue may have the author's text, which stands for every branch.
  if (!root || !isTyped(issue) || (issue.issues && !isOpenUnion(issue))) return issue;
  const steps = issue.path ?? [];
  let schemas = [root];
  for (let index = 0; index <= steps.length; index++) {
    const step = steps[index];
    const { input } = step ?? issue;
    const parts = schemas.flatMap((schema) => unfold(schema, input, true));
    const options = parts.flatMap(({ type, options = [] }) => (type === 'union' ? options : []));
    if (options.length > 0 && steps.length - index <= MAX_LEVELS && isRecord(input)) {
      const reported = step ? [{ ...issue, path: steps.slice(index) }] : (issue.issues ?? []);
      if (hidesBranch(options, input, reported)) {
        const path = steps.slice(0, index);
        return {
          kind: 'schema',
          type: 'union',
          input,
          expected: null,
          received: '',
          message: '',
          path,
        };
      }
    }
    schemas = parts.flatMap((schema) => (step && findChild(schema, step)) ?? []);
  }
  return issue;
}

function hidesBranch(
  options: SchemaNode[],
  value: object,
  issues: readonly ValibotIssue[],
): boolean {
  const branches = options.flatMap((option) => {
    const parts = unfold(option, value);
    // The options of a union that is a branch are among these too.
    if (parts.some(({ type }) => type === 'union')) return [];
    const isReported = issues.some((issue) => issue.path && findSources(option, issue).length > 0);
    return { parts, isReported, ...readFields(parts, value) };
  });
  const reported = branches.filter(({ isReported }) => isReported);
  const takesAnyKey = reported.some(({ parts }) => parts.some((part) => part.rest ?? part.value));
  if (reported.length === 0 || takesAnyKey) return false;

  return branches.some(({ parts, keyCount, listChoices }) => {
    const refusesTag = (key: string): boolean => {
      const choices = listChoices([key]);
      return (
        choices.length > 0 &&
        !choices.includes(Reflect.get(value, key)) &&
        reported.some((other) => other.listChoices([key]).length > 0)
      );
    };
    return (
      reported.every((other) => keyCount > other.keyCount) &&
      !parts.some(({ entries = {} }) => Object.keys(entries).some(refusesTag))
    );
  });
}
