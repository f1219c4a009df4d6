import type { ErrorRequestHandler, Request, RequestHandler } from 'express';
import { type NodeRequest, nodeFramework } from '../node-request.js';
import type { ErrorHandlerOptions, LocaleOptions } from '../options.js';
import type { RequestParts } from '../request-parts.js';
import { createScopeRunner } from '../request-scope.js';
import { createErrorHandler } from '../responder.js';

export type { ErrorHandlerOptions, LocaleOptions } from '../options.js';

const getRaw = (request: Request): NodeRequest => request;

/**
 * Runs the rest of each request in the user's language.
 *
 * @example app.use(localeMiddleware({ query: 'lang' }));
 */
export function localeMiddleware(options: LocaleOptions<Request> = {}): RequestHandler {
  const runInScope = createScopeRunner('localeMiddleware', nodeFramework(getRaw), options);
  return (request, _response, next) => runInScope(request, next);
}

/**
 * Responds to validation errors with a localized problem. Other errors go to the next error
 * handler. Add it last.
 */
export function errorHandler(options: ErrorHandlerOptions<Request> = {}): ErrorRequestHandler {
  const handle = createErrorHandler('errorHandler', nodeFramework(getRaw), options);
  return (error, request, response, next) => {
    const answer = !response.headersSent && handle(error, request, readParts(request), response);
    if (!answer) return next(error);
    const { status, headers, body } = answer;
    response.status(status).set(headers).send(body);
  };
}

/** An error handler is not given the route's params, but which there were is all that we need. */
function readParts({ body, query, headers, route }: Request): RequestParts {
  const names = String(route?.path).match(/(?<=:)\w+/g) ?? [];
  return { body, query, headers, params: Object.fromEntries(names.map((name) => [name, ''])) };
}
