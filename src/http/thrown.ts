import { isRecord } from '../internal/is-record.js';
import type { Issue } from '../issue/issue.js';
import { ValidationError } from '../issue/validation-error.js';
import { type Adapter, UNSEEN } from '../validators/adapter/index.js';
import type { Limit } from '../validators/adapter/limit.js';
import { ajvAdapter } from '../validators/ajv/adapter.js';
import {
  askAdapters,
  attempt,
  convertSafely,
  findAdapter,
} from '../validators/standard/adapters.js';
import { warnOfUnregisteredError } from '../validators/standard/unregistered.js';
import { valibotAdapter } from '../validators/valibot/adapter.js';
import { zodAdapter } from '../validators/zod/adapter.js';
import { likelyInput, type RequestParts } from './likely-input.js';
import { type ProblemShape, toLimit } from './problem.js';

/** Stands for a body that is not JSON, which is answered with 400. */
export const MALFORMED_BODY: readonly Issue[] = [{ code: 'body.malformed', path: '' }];

type Thrown = Record<string, unknown>;

/** Converting waits for this, as some frameworks first ask only whether an error is ours. */
type IssueReader = (parts: RequestParts, limit: Limit) => readonly Issue[];

const BUILT_IN: readonly Adapter[] = [valibotAdapter, zodAdapter, ajvAdapter];

/** Errors are told by their shape, as none of the libraries that throw them may be installed. */
function findReader(error: unknown): IssueReader | undefined {
  if (typeof error !== 'object' || error === null) return undefined;
  if (error instanceof ValidationError) return () => error.issues;

  const found = askAdapters((adapter) => {
    const issues = adapter.readError?.(error);
    return Array.isArray(issues) && issues;
  }, BUILT_IN);
  if (found) {
    const { adapter, answer: issues } = found;
    return (parts, limit) =>
      convertSafely(adapter, issues, { input: guessInput(adapter, issues, parts) }, limit);
  }
  if (isParseError(error)) return () => MALFORMED_BODY;
  warnOfUnregisteredError(error);
  return findFastifyReader(error as Thrown);
}

/** Fastify's error for a route's schema holds its validator's errors, and names the request's part. */
function findFastifyReader({ validation, validationContext }: Thrown): IssueReader | undefined {
  if (!validationContext || !Array.isArray(validation)) return undefined;
  const part = validationContext === 'querystring' ? 'query' : validationContext;
  return (parts, limit) => {
    const { [part as keyof RequestParts]: input = UNSEEN } = parts;
    // The app may have put a validator such as TypeBox in Ajv's place.
    const own = askAdapters(
      (adapter) => validation.some((each) => isRecord(each) && adapter.isIssue?.(each)),
      [],
    );
    return convertSafely(
      own?.adapter ?? findAdapter('ajv') ?? ajvAdapter,
      validation,
      { input },
      limit,
    );
  };
}

function guessInput(adapter: Adapter, issues: readonly unknown[], parts: RequestParts): unknown {
  if (!adapter.readPath) return UNSEEN;
  const readPath = (issue: unknown): unknown => attempt(adapter, () => adapter.readPath?.(issue));
  // Only Zod needs the input to tell that a field is missing, which is worth a bolder guess.
  const lastResort = adapter.vendor === 'zod' ? mainPart(parts) : undefined;
  return likelyInput(issues, readPath, parts) ?? lastResort ?? UNSEEN;
}

/** Where every field is missing, no path leads into the input. A body we did not see says nothing. */
function mainPart({ body, query, headers }: RequestParts): unknown {
  return body ?? (isRecord(headers) && headers['content-type'] ? undefined : query);
}

/** Whether a body parser threw this for a body that is not JSON. */
export function isParseError(error: object): boolean {
  const { name, code, status, statusCode } = error as Thrown;
  // Most give the error of `JSON.parse` a status, which one from the app's own code lacks.
  if (name === 'SyntaxError') return (status ?? statusCode) === 400;
  return code === 'FST_ERR_CTP_INVALID_JSON_BODY' || code === 'FST_ERR_CTP_EMPTY_JSON_BODY';
}

export function hasIssues(error: unknown): boolean {
  return findReader(error) !== undefined;
}

/**
 * The issues of a thrown value, or `undefined` if it is not about the request's data. With `shape`,
 * only those that such a problem can list are converted, and `renderProblem` counts the rest.
 */
export function readIssues(
  error: unknown,
  parts: RequestParts,
  shape: ProblemShape = { maxIssues: Infinity },
): readonly Issue[] | undefined {
  return findReader(error)?.(parts, toLimit(shape));
}
