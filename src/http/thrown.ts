import { isRecord } from '../internal/is-record.js';
import type { Issue } from '../issue/issue.js';
import { ValidationError } from '../issue/validation-error.js';
import { type AjvError, toFailure } from '../validators/ajv/failure.js';
import { fromAjv } from '../validators/ajv/from-ajv.js';
import { pointerKeys } from '../validators/ajv/pointer.js';
import { fromValibot } from '../validators/valibot/from-valibot.js';
import { fromZod } from '../validators/zod/from-zod.js';
import type { ZodIssue } from '../validators/zod/zod-issue.js';
import { likelyInput, type RequestParts } from './likely-input.js';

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
  {
    matches: ({ name, issues }) =>
      (name === 'ZodError' || name === '$ZodError') && Array.isArray(issues),
    issues: ({ issues }, parts) => fromThrownZod(issues as never, parts),
  },
  {
    matches: ({ ajv, errors }) => ajv === true && Array.isArray(errors),
    issues: ({ errors }, parts) => fromThrownAjv(errors as never, parts),
  },
  {
    // Fastify's error for a route's schema.
    matches: ({ validation, validationContext }) =>
      !!validationContext && Array.isArray(validation),
    issues: ({ validation, validationContext: part }, parts) =>
      fromAjv(
        validation as never,
        parts[(part === 'querystring' ? 'query' : part) as keyof RequestParts],
      ),
  },
  { matches: isParseError, issues: () => MALFORMED_BODY },
];

function fromThrownZod(issues: ZodIssue[], parts: RequestParts): Issue[] {
  return fromZod(issues, likelyInput(issues, (issue) => issue?.path, parts) ?? mainPart(parts));
}

/** Where every field is missing, no path leads into the input. A body we did not see says nothing. */
function mainPart({ body, query, headers }: RequestParts): unknown {
  return body ?? (isRecord(headers) && headers['content-type'] ? undefined : query);
}

function fromThrownAjv(errors: AjvError[], parts: RequestParts): Issue[] {
  const getKeys = (error: AjvError): unknown => pointerKeys(toFailure(error).pointer);
  return fromAjv(errors, likelyInput(errors, getKeys, parts));
}

/** Whether a body parser threw this for a body that is not JSON. */
export function isParseError(error: object): boolean {
  const { name, code, status, statusCode } = error as Thrown;
  // Most give the error of `JSON.parse` a status, which one from the app's own code lacks.
  if (name === 'SyntaxError') return (status ?? statusCode) === 400;
  return code === 'FST_ERR_CTP_INVALID_JSON_BODY' || code === 'FST_ERR_CTP_EMPTY_JSON_BODY';
}

function findKind(error: unknown): Kind | undefined {
  if (typeof error !== 'object' || error === null) return undefined;
  return KINDS.find(({ matches }) => matches(error as Thrown));
}

export function hasIssues(error: unknown): boolean {
  return findKind(error) !== undefined;
}

/** The issues of a thrown value, or `undefined` if it is not about the request's data. */
export function readIssues(error: unknown, parts: RequestParts): readonly Issue[] | undefined {
  return findKind(error)?.issues(error as Thrown, parts);
}
