import {
  appendKey,
  type ConvertContext,
  INVALID,
  type Issue,
  refineRule,
  toFields,
  toIssue,
  UNSEEN,
  valueAt,
} from '../adapter/index.js';
import type { ClassValidatorError } from './class-validator-error.js';
import { type Failure, readFailures } from './failure.js';
import { convertPipeText } from './nest-texts.js';
import { createOriginFinder } from './origin.js';
import { isAboutKind, keepRootCause } from './root-cause.js';

type Fields = Record<string, unknown>;

/** What Nest's `ValidationPipe` reports, under the parameter's name, for a body that is no object. */
const NEST_NEEDS_OBJECT = 'Validation failed (object is expected)';

/**
 * Converts class-validator's errors to issues for `localize`. They do not contain the submitted
 * value. It also takes the text that Nest's `Parse…Pipe` classes give to `exceptionFactory`.
 *
 * @example
 * new ValidationPipe({
 *   exceptionFactory: (errors) => new ValidationError(fromClassValidator(errors)),
 * });
 */
export function fromClassValidator(
  errors: readonly ClassValidatorError[] | string | undefined,
): Issue[] {
  return convertClassValidator(typeof errors === 'string' ? [errors] : errors, { input: UNSEEN });
}

export function convertClassValidator(errors: unknown, { omitIfFull }: ConvertContext): Issue[] {
  const issues: Issue[] = [];
  const findOrigin = createOriginFinder();
  const seen = new Set<unknown>();
  // Not recursive, as the input decides how deep errors go.
  const pending: [error: unknown, parent: string | undefined][] = [];
  function schedule(children: unknown, parent: string | undefined): void {
    if (!Array.isArray(children) || seen.has(children)) return;
    seen.add(children);
    for (const child of [...children].reverse()) pending.push([child, parent]);
  }

  schedule(errors, undefined);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [given, parent] = next;
    if (omitIfFull?.(issues, 0) && omitIfFull(issues, countIssues(given, seen))) continue;
    if (typeof given === 'string' && parent === undefined) {
      issues.push(convertPipeText(given));
      continue;
    }
    const error = hoistNestingError(toFields(given));
    const { property, target, children } = error;
    const constraints = toFields(error.constraints);
    if (constraints.isObject === NEST_NEEDS_OBJECT) {
      issues.push(toIssue({ code: 'object.type' }, parent ?? ''));
      continue;
    }
    const path = typeof property === 'string' ? appendKey(parent, property) : parent;
    const value = readValue(error);
    const failures = Object.entries(constraints).flatMap(([name, text]) => {
      const message = typeof text === 'string' ? text : '';
      const report = {
        name,
        message,
        property: typeof property === 'string' ? property : '',
        target,
        value,
      };
      return readFailures(report, toFields(error.contexts)[name], findOrigin);
    });
    const hasChildren = Array.isArray(children) && children.length > 0;
    if (failures.length === 0 && !hasChildren) issues.push(toIssue(INVALID, path ?? ''));

    for (const [index, group] of groupByIndex(failures)) {
      if (omitIfFull?.(issues)) continue;
      const place = index === undefined ? (path ?? '') : appendKey(path, index);
      const isAbsent = index === undefined && value === undefined;
      const item = index === undefined ? value : valueAt(value, [index]);
      for (const { rule, authored } of keepRootCause(group, isAbsent)) {
        issues.push(toIssue(refineRule(rule, item), place, authored));
      }
    }
    // The fields of a value of the wrong kind are beside the point.
    if (!failures.some(({ rule, index }) => index === undefined && isAboutKind(rule.code))) {
      schedule(children, path);
    }
  }
  return issues;
}

/** About how many issues an error would give: one for each property that breaks a rule. */
function countIssues(error: unknown, seen: Set<unknown>): number {
  let count = 0;
  const pending = [error];
  while (pending.length > 0) {
    const { constraints, children } = toFields(pending.pop());
    const hasChildren = Array.isArray(children) && children.length > 0 && !seen.has(children);
    if (constraints || !hasChildren) count++;
    if (hasChildren && seen.add(children)) for (const child of children) pending.push(child);
  }
  return count;
}

/** Version 0.13 says that a value is no object in a child, which has the name of the property. */
function hoistNestingError(error: Fields): Fields {
  const child = toFields(Array.isArray(error.children) && error.children[0]);
  const { nestedValidation } = toFields(child.constraints);
  if (nestedValidation === undefined || child.children !== undefined) return error;
  return {
    ...error,
    constraints: { ...toFields(error.constraints), nestedValidation },
    children: [],
  };
}

function readValue(error: Fields): unknown {
  if (typeof error.property !== 'string') return UNSEEN;
  return Object.hasOwn(error, 'value') ? error.value : valueAt(error.target, [error.property]);
}

function groupByIndex(failures: Failure[]): Map<number | undefined, Failure[]> {
  const groups = new Map<number | undefined, Failure[]>();
  for (const failure of failures) {
    const group = groups.get(failure.index);
    if (group) group.push(failure);
    else groups.set(failure.index, [failure]);
  }
  return groups;
}
