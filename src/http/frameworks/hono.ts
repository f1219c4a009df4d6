import type { Context, HonoRequest, MiddlewareHandler } from 'hono';
import { toFields } from '../../internal/is-record.js';
import { warnUnsupported } from '../../internal/unsupported.js';
import { MALFORMED, type RequestFailure, toStandardFailure } from '../failure.js';
import type { ErrorHandlerOptions, LocaleOptions } from '../options.js';
import type { ProblemResponse, ResponseHeaders } from '../problem-response.js';
import type { RequestParts } from '../request-parts.js';
import { createScopeRunner, type Framework } from '../request-scope.js';
import { createResponder } from '../responder.js';

export type { ErrorHandlerOptions, LocaleOptions } from '../options.js';

type Reply = Response | Promise<Response>;

/** What the validators for Standard Schema, Zod and Valibot give their hook. */
interface HookResult {
  success: boolean;
  data?: unknown;
  error?: unknown;
  issues?: unknown;
}

const hono: Framework<Context> = {
  header: (context, name) => context.req.header(name),
  url: (context) => context.req.url,
  carrier: (context) => context,
};

/**
 * Runs the rest of each request in the user's language.
 *
 * @example app.use(localeMiddleware({ query: 'lang' }));
 */
export function localeMiddleware(options: LocaleOptions<Context> = {}): MiddlewareHandler {
  return createScopeRunner('localeMiddleware', hono, options);
}

/**
 * Responds to validation errors with a localized problem. Other errors go to `next` if you pass it,
 * or else get Hono's default response.
 *
 * @example app.onError(errorHandler());
 */
export function errorHandler(
  options: ErrorHandlerOptions<Context> = {},
): (error: Error, context: Context, next?: () => Reply) => Promise<Response> {
  const { find, respond } = createResponder('errorHandler', hono, options);
  return async (error, context, next) => {
    const { parts, known } = await inspect(error, context.req);
    const failure = find(error, known);
    if (failure) return send(respond(failure, context, parts, getHeaders(context)), context);
    return next ? next() : byDefault(error, context);
  };
}

/**
 * Returns a hook that makes Hono's validators respond with a localized problem. Their default
 * response includes the submitted data.
 *
 * @example app.post('/', sValidator('json', Booking, problemHook()), book);
 */
export function problemHook(
  options: ErrorHandlerOptions<Context> = {},
): (result: HookResult, context: Context) => Response | undefined {
  const { find, respond } = createResponder('problemHook', hono, options);
  return ({ success, data, error, issues }, context) => {
    if (success) return undefined;
    const found = Array.isArray(error) ? error : (issues ?? toFields(error).issues);
    const failure = find(
      error ?? issues,
      toStandardFailure(Array.isArray(found) ? found : [], data),
    );
    return failure && send(respond(failure, context, {}, getHeaders(context)), context);
  };
}

/** Reads what the route has read of a request. `known` is set where its body is not JSON. */
async function inspect(
  error: Error,
  request: HonoRequest,
): Promise<{ parts?: RequestParts; known?: RequestFailure }> {
  // Before 3.5 a body cannot be read again, and 3.0 does not await an error handler.
  if (!request.bodyCache) warnUnsupported('Hono', '3.5');
  // What Hono's validators throw. It has neither a code nor a cause.
  if ('status' in error && error.message.startsWith('Malformed JSON in request body')) {
    return { known: MALFORMED };
  }
  const query = Object.fromEntries(new URL(request.url).searchParams);
  const parts: RequestParts = { query, headers: request.header() };
  try {
    // Only a body that was read already: reading one now could wait for a whole upload.
    if (request.bodyCache.text ?? request.bodyCache.json) parts.body = await request.json();
    parts.params = request.param();
  } catch (fault) {
    // `json()` parses anew each time, so its error is equal to the route's but not the same.
    if (error.name === 'SyntaxError' && String(fault) === String(error))
      return { known: MALFORMED };
  }
  return { parts };
}

/** Older versions of Hono keep the headers of `header()` apart from those of `res`, which win. */
function getHeaders(context: Context): ResponseHeaders {
  const earlier = [context.body(null), context.res];
  return {
    getHeader: (name) => earlier.flatMap((each) => each.headers.get(name) ?? []).join(),
    removeHeader(name) {
      context.header(name, undefined);
      context.res.headers.delete(name);
    },
  };
}

function send({ status, headers, body }: ProblemResponse, context: Context): Response {
  for (const [name, value] of Object.entries(headers)) {
    context.header(name, value);
    context.res.headers.set(name, value);
  }
  return context.body(body, status as 422);
}

/** Hono has one error handler, and no way to reach the one that ours replaces. */
function byDefault(error: Error & { getResponse?(): Response }, context: Context): Response {
  const response = error.getResponse?.();
  if (response) return context.newResponse(response.body, response);
  console.error(error);
  return context.text('Internal Server Error', 500);
}
