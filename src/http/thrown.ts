import type { Issue } from '../registry/issue.js';
import { fromValibot } from '../validators/valibot/from-valibot.js';
import { ValidationError } from './validation-error.js';

/** The parts of a request that a schema may have been given. */
export interface RequestParts {
  body?: unknown;
  query?: unknown;
  params?: unknown;
}

/** Stands for a body that is not JSON, which is answered with 400. */
export const MALFORMED_BODY: readonly Issue[] = [{ code: 'body.malformed', path: '' }];

type Thrown = Record<string, unknown>;

/** Errors are told by their shape, as none of the libraries that throw them may be installed. */
interface Kind {
  matches(error: Thrown): boolean;
  issues(error: Thrown, parts: RequestParts): readonly Issue[];
}

const KINDS: Kind[] = [
  {
    matches: (error) => error instanceof ValidationError,
    issues: (error) => error.issues as Issue[],
  },
  {
    matches: ({ name, issues }) => name === 'ValiError' && Array.isArray(issues),
    issues: (error) => fromValibot(error.issues as never),
  },
  { matches: isParseError, issues: () => MALFORMED_BODY },
];

/** Whether a body parser threw this for a body that is not JSON. */
export function isParseError(error: object): boolean {
  const { name, code, status, statusCode } = error as Thrown;
  // Most give the error of `JSON.parse` a status, which one from the app's own code lacks.
  if (name === 'SyntaxError') return (status ?? statusCode) === 400;
  return code === 'FST_ERR_CTP_INVALID_JSON_BODY' || code === 'FST_ERR_CTP_EMPTY_JSON_BODY';
}

function kindOf(error: unknown): Kind | undefined {
  if (typeof error !== 'object' || error === null) return undefined;
  return KINDS.find(({ matches }) => matches(error as Thrown));
}

export function hasIssues(error: unknown): boolean {
  return kindOf(error) !== undefined;
}

/** The issues of a thrown value, or `undefined` if it is not about the request's data. */
export function issuesOf(error: unknown, parts: RequestParts): readonly Issue[] | undefined {
  return kindOf(error)?.issues(error as Thrown, parts);
}
