import { assertOptions, type OptionTypes } from '../internal/arguments.js';
import { assertIssues, type Issue, type ValidationIssueJson } from '../issue/issue.js';
import { toPath, type WithAnyPath } from '../issue/key-path.js';
import { LOCALIZE_TYPES, type LocalizeOptions, localize } from '../localizer/localize.js';
import { assertCount, countOmitted, type Limit } from '../validators/adapter/limit.js';
import { fitErrors } from './fit.js';
import { toPointer } from './pointer.js';

/** The body of an RFC 9457 response. Its JSON Schema is `valingo/problem.schema.json`. */
export interface Problem {
  /** A URI that names this kind of problem. */
  type: string;
  /** A short, localized summary of the problem. */
  title: string;
  /** The HTTP status. */
  status: number;
  /** The localized issues. Each also has its path as a JSON Pointer. */
  errors: (ValidationIssueJson & {
    /** The path as a JSON Pointer in a URI fragment: `#/guests/0/email`. */
    pointer: string;
  })[];
  /** The number of issues that are not listed. Absent when all are listed. */
  omitted?: number;
}

export interface ProblemShape {
  /** The HTTP status, from 400 to 599. The default is 422. */
  status?: number | undefined;
  /** A URI that names this kind of problem. The default is `about:blank`. */
  type?: string | undefined;
  /** The maximum number of issues to list. The default is 100. The rest are only counted. */
  maxIssues?: number | undefined;
  /**
   * The maximum size of the JSON body in bytes. The default is 256,000. The first issue is always
   * listed.
   */
  maxBytes?: number | undefined;
}

export interface ProblemOptions extends ProblemShape, LocalizeOptions {}

export const SHAPE_TYPES: OptionTypes = {
  status: 'number',
  type: 'string',
  maxIssues: 'number',
  maxBytes: 'number',
};

const TITLE: Issue = { code: 'problem.title', path: '' };

/**
 * Localizes issues into the body of an `application/problem+json` response.
 *
 * @example reply.code(422).send(toProblem(fromValibot(result.issues)));
 */
export function toProblem(
  issues: readonly WithAnyPath<Issue>[],
  options?: ProblemOptions,
): Problem {
  assertIssues('toProblem', issues);
  if (options === undefined) return renderProblem(issues).problem;
  assertOptions('toProblem', options, { ...SHAPE_TYPES, ...LOCALIZE_TYPES });
  assertShape('toProblem', options);
  const { status, type, maxIssues, maxBytes, ...localizeOptions } = options;
  return renderProblem(issues, options, localizeOptions).problem;
}

export function assertShape(caller: string, { status, maxIssues, maxBytes }: ProblemShape): void {
  if (status !== undefined && !(Number.isInteger(status) && status >= 400 && status <= 599)) {
    throw new TypeError(`${caller}: "status" is ${status}. Use an error status, from 400 to 599.`);
  }
  assertCount(caller, 'maxIssues', maxIssues, 0);
  assertCount(caller, 'maxBytes', maxBytes, 1000);
}

/** The most that a problem of this shape can list. */
export function toLimit({ maxIssues = 100, maxBytes = 256_000 }: ProblemShape): Limit {
  return { maxIssues, maxPathChars: maxBytes };
}

export function renderProblem(
  issues: readonly WithAnyPath<Issue>[],
  shape: ProblemShape = {},
  options?: LocalizeOptions,
): { problem: Problem; titleLanguage: string | undefined } {
  const { status = 422, type = 'about:blank' } = shape;
  const { maxIssues, maxPathChars: maxBytes } = toLimit(shape);
  const listed: Issue[] = [];
  for (let room = maxBytes; room > 0 && listed.length < Math.min(maxIssues, issues.length); ) {
    const issue = joinPath(issues[listed.length] as WithAnyPath<Issue>);
    listed.push(issue);
    room -= countLeastBytes(issue);
  }
  // One call, so that the title and the messages come from one version of the catalogs.
  listed.push(TITLE);
  const errors = localize(listed, options) as Problem['errors'];
  const title = errors.pop() as ValidationIssueJson;
  for (const error of errors) error.pointer = toPointer(error.path);

  const problem: Problem = { type, title: title.message, status, errors };
  fitErrors(problem, maxBytes);
  const omitted = issues.length + countOmitted(issues) - errors.length;
  if (omitted > 0) problem.omitted = omitted;
  return { problem, titleLanguage: title.usedLanguage };
}

/** So that issues which cannot fit are not localized. A path is there twice, once as a pointer. */
function countLeastBytes(issue: Issue | undefined): number {
  const options = (issue?.params as { options?: unknown[] } | undefined)?.options;
  return 50 + 2 * (issue?.path?.length || 0) + 4 * (options?.length || 0);
}

function joinPath(issue: WithAnyPath<Issue>): Issue {
  return Array.isArray(issue?.path) ? { ...issue, path: toPath(issue.path) } : (issue as Issue);
}
