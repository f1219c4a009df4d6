import { toFields } from '../../internal/is-record.js';
import { ValidationError } from '../../issue/validation-error.js';
import { getScopeState } from '../../localizer/scope.js';
import { type RequestFailure, toStandardFailure } from '../failure.js';
import type { ErrorHandlerOptions, LocaleOptions } from '../options.js';
import type { Problem } from '../problem.js';
import {
  type Carrier,
  createScopeRunner,
  type Framework,
  type RequestScope,
  SCOPE,
} from '../request-scope.js';
import { createResponder } from '../responder.js';
import { findFailure } from '../thrown.js';

export type { ErrorHandlerOptions, LocaleOptions } from '../options.js';

// The types here are the parts of tRPC's own that we use, so that we import nothing from it.

/** What the functions among the options get. */
interface Call<Context> {
  ctx: Context;
}

interface ProcedureError extends Error {
  code: string;
}

interface ErrorShape {
  message: string;
  code: number;
  data: { code: string; httpStatus: number; stack?: string };
}

/** tRPC's error shape. Its `data` has a `problem` where the input was invalid. */
type WithProblem<Shape extends ErrorShape> = Omit<Shape, 'data'> & {
  data: Shape['data'] & { problem?: Problem };
};

/** The code of JSON-RPC that tRPC gives a `BAD_REQUEST`. */
const BAD_REQUEST = -32600;

/** Each of tRPC's adapters gives `createContext` its request as `req`. Most apps keep that name. */
const getRequest = ({ ctx }: Call<unknown>) => toFields(toFields(ctx).req);

const trpc: Framework<Call<unknown>> = {
  header(call, name) {
    const headers = toFields(getRequest(call).headers);
    return typeof headers.get === 'function' ? headers.get(name) : headers[name];
  },
  url: (call) => String(getRequest(call).url ?? ''),
  carrier: (call) => call,
};

/** The scope that another middleware has opened: the request's, or with no request the current. */
function findOuterScope(call: Call<unknown>): RequestScope | undefined {
  const request = getRequest(call);
  if (request.headers) return (toFields(request.raw ?? request) as Carrier)[SCOPE];
  const current = getScopeState().storage.getStore();
  return current && { ...current, vary: [] };
}

/** The formatter runs after the middleware has returned, so it finds the scope by the error. */
const scopes = /* @__PURE__ */ new WeakMap<object, RequestScope | undefined>();

/**
 * Runs each procedure in the user's language, and converts a `ValidationError` to a `BAD_REQUEST`.
 * It reads the headers of `ctx.req`.
 *
 * @example t.procedure.use(localeMiddleware({ locale: ({ ctx }) => ctx.user?.language }));
 */
export function localeMiddleware<Context, Result>(
  options: LocaleOptions<Call<Context>> = {},
): (call: { ctx: Context; next(): Promise<Result> }) => Promise<Result> {
  const runInScope = createScopeRunner<Call<Context>>('localeMiddleware', trpc, options);
  return async ({ next, ...given }) => {
    const call = { ...given, [SCOPE]: findOuterScope(given) };
    const result = await runInScope(call, () => next());
    let { error } = result as { error?: ProcedureError };
    if (!error) return result;
    if (wrapsValidationError(error)) {
      const TRPCError = error.constructor as new (options: object) => ProcedureError;
      error = new TRPCError({ code: 'BAD_REQUEST', cause: error.cause });
    }
    // A second middleware lies inside the first, and so comes here before it.
    if (!scopes.has(error)) scopes.set(error, call[SCOPE]);
    return { ...result, error };
  };
}

/**
 * Returns an error formatter. For invalid input or a `ValidationError`, it adds a localized problem
 * as `data.problem`. It does not change other errors.
 *
 * @example initTRPC.create({ errorFormatter: errorFormatter() });
 */
export function errorFormatter<Context = unknown>(
  options: ErrorHandlerOptions<Call<Context | undefined>> = {},
): <Shape extends ErrorShape>(call: {
  error: ProcedureError;
  shape: Shape;
  input: unknown;
  ctx: Context | undefined;
}) => WithProblem<Shape> {
  const { find, render } = createResponder<Call<Context | undefined>>(
    'errorFormatter',
    trpc,
    options,
  );
  return ({ error, shape, ...given }) => {
    const { cause } = error;
    const isWrapped = wrapsValidationError(error);
    const known = (isWrapped || shape.data.httpStatus < 500) && findCallFailure(error, given.input);
    const failure = known && find(cause, known);
    if (!failure) return shape;

    const call = { ...given, [SCOPE]: scopes.get(error) ?? findOuterScope(given) };
    const problem = render(failure, call, { body: given.input });
    problem.status = options.status ?? (isWrapped ? 400 : shape.data.httpStatus);
    // The validator's message may quote the input, and the stack starts with it.
    const { stack, ...data } = shape.data;
    const isAppsMessage = error.message !== toFields(cause).message;
    return {
      ...shape,
      message: isAppsMessage ? shape.message : problem.title,
      code: isWrapped ? BAD_REQUEST : shape.code,
      data: {
        ...data,
        code: isWrapped ? 'BAD_REQUEST' : data.code,
        httpStatus: problem.status,
        problem,
      },
    };
  };
}

function findCallFailure(
  { code, cause }: ProcedureError,
  input: unknown,
): RequestFailure | undefined {
  if (cause instanceof ValidationError) return findFailure(cause);
  if (code !== 'BAD_REQUEST') return undefined;
  const { name, issues } = toFields(cause);
  // What tRPC throws for a Standard Schema.
  if (name === 'SchemaError' && Array.isArray(issues)) return toStandardFailure(issues, input);
  const failure = findFailure(cause);
  return failure && { ...failure, fromRequest: true };
}

/**
 * tRPC wraps what a resolver throws in a 500 with the same stack. A 500 of the app's, and that for
 * an invalid output, have their own.
 */
function wrapsValidationError({ code, cause, stack }: ProcedureError): boolean {
  return (
    code === 'INTERNAL_SERVER_ERROR' &&
    cause instanceof ValidationError &&
    stack === cause.stack &&
    !!findFailure(cause)
  );
}
