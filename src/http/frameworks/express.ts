import type { ErrorRequestHandler, Request, RequestHandler } from 'express';
import type { RequestParts } from '../likely-input.js';
import { onNode } from '../node-request.js';
import type { ErrorHandlerOptions, LocaleOptions } from '../options.js';
import { createAnswerer } from '../problem-response.js';
import { createOpener } from '../request-scope.js';
import { issuesOf } from '../thrown.js';

const express = onNode((request: Request) => request);

/**
 * Runs the rest of each request in the caller's language.
 *
 * @example app.use(localeMiddleware({ query: 'lang' }));
 */
export function localeMiddleware(options: LocaleOptions<Request> = {}): RequestHandler {
  const open = createOpener('localeMiddleware', express, options);
  return (request, _response, next) => open(request, next);
}

/** Answers validation errors with a localized problem, and passes all others on. Add it last. */
export function errorHandler(options: ErrorHandlerOptions<Request> = {}): ErrorRequestHandler {
  const answer = createAnswerer('errorHandler', express, options);
  return (error, request, response, next) => {
    const issues = !response.headersSent && issuesOf(error, partsOf(request));
    if (!issues) return next(error);
    const { status, headers, body } = answer(issues, request, response.getHeader('vary'));
    response.status(status).set(headers).send(body);
  };
}

/** An error handler is not given the route's params, but which there were is all that we need. */
function partsOf({ body, query, headers, route }: Request): RequestParts {
  const names = String(route?.path).match(/(?<=:)\w+/g) ?? [];
  return { body, query, headers, params: Object.fromEntries(names.map((name) => [name, ''])) };
}
