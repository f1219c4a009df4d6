import { assertOptions, describe, type OptionTypes } from '../internal/arguments.js';
import type { Issue, ValidationIssueJson } from '../issue/issue.js';
import { LOCALIZE_TYPES, type LocalizeOptions, localize } from '../localizer/localize.js';
import { type KeyPath, toPath } from '../validators/adapter/path.js';
import { toPointer } from './pointer.js';

/** An RFC 9457 body. Its JSON Schema is `valingo/problem.schema.json`. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  errors: (ValidationIssueJson & {
    /** The path as a JSON Pointer in a URI fragment: `#/guests/0/email`. */
    pointer: string;
  })[];
  /** How many further issues there were. Absent when all are listed. */
  omitted?: number;
}

export interface ProblemShape {
  /** From 400 to 599. The default is 422. */
  status?: number | undefined;
  /** A URI that names this kind of problem. The default is `about:blank`. */
  type?: string | undefined;
  /** How many issues to list, 100 by default. The rest are only counted. */
  maxIssues?: number | undefined;
}

export interface ProblemOptions extends ProblemShape, LocalizeOptions {}

export const SHAPE_TYPES: OptionTypes = { status: 'number', type: 'string', maxIssues: 'number' };

/** Built on first use, so that importing does no work. */
let optionTypes: OptionTypes | undefined;

/** An issue of a `localized` schema has its path as a list of keys. */
type GivenIssue = Omit<Issue, 'path'> & { path: string | KeyPath };

const TITLE: Issue = { code: 'problem.title', path: '' };

/**
 * Localizes issues into the body of an `application/problem+json` response.
 *
 * @example reply.code(422).send(toProblem(fromValibot(result.issues)));
 */
export function toProblem(issues: readonly GivenIssue[], options?: ProblemOptions): Problem {
  if (!Array.isArray(issues)) {
    throw new TypeError(`toProblem: expected a list of issues, not ${describe(issues)}.`);
  }
  if (options === undefined) return renderProblem(issues).problem;
  optionTypes ??= { ...SHAPE_TYPES, ...LOCALIZE_TYPES };
  assertOptions('toProblem', options, optionTypes);
  assertShape('toProblem', options);
  const { status, type, maxIssues, ...localizeOptions } = options;
  return renderProblem(issues, options, localizeOptions).problem;
}

export function assertShape(caller: string, { status, maxIssues }: ProblemShape): void {
  if (status !== undefined && !(Number.isInteger(status) && status >= 400 && status <= 599)) {
    throw new TypeError(`${caller}: "status" is ${status}. Use an error status, from 400 to 599.`);
  }
  if (maxIssues !== undefined && !(maxIssues >= 0 && Math.floor(maxIssues) === maxIssues)) {
    throw new TypeError(
      `${caller}: "maxIssues" is ${maxIssues}. Use a whole number from 0, or Infinity.`,
    );
  }
}

export function renderProblem(
  issues: readonly GivenIssue[],
  { status = 422, type = 'about:blank', maxIssues = 100 }: ProblemShape = {},
  options?: LocalizeOptions,
): { problem: Problem; titleLanguage: string | undefined } {
  // One call, so that the title and the messages come from one version of the catalogs.
  const listed = issues.slice(0, maxIssues).map(joinPath);
  listed.push(TITLE);
  const errors = localize(listed, options) as Problem['errors'];
  const title = errors.pop() as ValidationIssueJson;
  for (const error of errors) error.pointer = toPointer(error.path);

  const problem: Problem = { type, title: title.message, status, errors };
  if (issues.length > errors.length) problem.omitted = issues.length - errors.length;
  return { problem, titleLanguage: title.usedLanguage };
}

function joinPath(issue: GivenIssue): Issue {
  return Array.isArray(issue?.path) ? { ...issue, path: toPath(issue.path) } : (issue as Issue);
}
