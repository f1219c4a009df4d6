import { isRecord } from '../internal/is-record.js';
import type { Issue } from '../issue/issue.js';
import { ValidationError } from '../issue/validation-error.js';
import type { Adapter } from '../validators/adapter/index.js';
import { ajvAdapter } from '../validators/ajv/adapter.js';
import { askAdapters, convertSafely, findAdapter } from '../validators/standard/adapters.js';
import { warnOfUnregisteredError } from '../validators/standard/unregistered.js';
import { valibotAdapter } from '../validators/valibot/adapter.js';
import { zodAdapter } from '../validators/zod/adapter.js';
import { isServerFault, MALFORMED, type RequestFailure, readFailure } from './failure.js';
import { guessInput } from './likely-input.js';
import { type ProblemShape, toLimit } from './problem.js';
import { getFastifyPart, type RequestParts } from './request-parts.js';

const BUILT_IN: readonly Adapter[] = [valibotAdapter, zodAdapter, ajvAdapter];

/**
 * Gives `undefined` for an error that holds no issues, or that is the server's fault. Errors are
 * recognized by their shape, as none of the libraries that throw them may be installed.
 */
export function findFailure(error: unknown): RequestFailure | undefined {
  if (typeof error !== 'object' || !error || isServerFault(error)) return undefined;
  const fromRequest = 'validationContext' in error;
  if (error instanceof ValidationError) return { fromRequest, read: () => error.issues };

  const found = askAdapters((adapter) => {
    const issues = adapter.readError?.(error);
    return Array.isArray(issues) && issues;
  }, BUILT_IN);
  if (found) {
    const { adapter, answer: issues } = found;
    const read: RequestFailure['read'] = (parts, shape) =>
      convertSafely(adapter, issues, { input: guessInput(adapter, issues, parts) }, toLimit(shape));
    return { fromRequest, read };
  }
  if (isParseError(error)) return MALFORMED;
  warnOfUnregisteredError(error);
  return findFastifyFailure(error as Record<string, unknown>);
}

/** Fastify's error for a route's schema holds its validator's errors, and names the request's part. */
function findFastifyFailure(error: Record<string, unknown>): RequestFailure | undefined {
  const { validation, validationContext } = error;
  if (!validationContext || !Array.isArray(validation)) return undefined;
  return {
    fromRequest: true,
    read(parts, shape) {
      // The app may have put a validator such as TypeBox in Ajv's place.
      const own = askAdapters(
        (adapter) => validation.some((each) => isRecord(each) && adapter.isIssue?.(each)),
        [],
      );
      const adapter = own?.adapter ?? findAdapter('ajv') ?? ajvAdapter;
      const input = getFastifyPart(parts, validationContext);
      return convertSafely(adapter, validation, { input }, toLimit(shape));
    },
  };
}

/** Whether a body parser threw this for a body that is not JSON. */
export function isParseError(error: object): boolean {
  const { name, code, status, statusCode } = error as Record<string, unknown>;
  // Most give the error of `JSON.parse` a status, which one from the app's own code lacks.
  if (name === 'SyntaxError') return (status ?? statusCode) === 400;
  return code === 'FST_ERR_CTP_INVALID_JSON_BODY' || code === 'FST_ERR_CTP_EMPTY_JSON_BODY';
}

/**
 * The issues of a thrown value, or `undefined` if it is not about the request's data. Only those
 * that a problem of this `shape` can list are converted, and `renderProblem` counts the rest.
 */
export function readIssues(
  error: unknown,
  parts: RequestParts,
  shape: ProblemShape = {},
): readonly Issue[] | undefined {
  const failure = findFailure(error);
  return failure && readFailure(failure, parts, shape);
}
