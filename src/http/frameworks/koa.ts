import type { Middleware, ParameterizedContext } from 'koa';
import type { RequestParts } from '../likely-input.js';
import { type NodeRequest, onNode } from '../node-request.js';
import type { ErrorHandlerOptions, LocaleOptions } from '../options.js';
import { createResponder } from '../problem-response.js';
import { createScopeRunner } from '../request-scope.js';
import { readIssues } from '../thrown.js';

const getRaw = (context: ParameterizedContext): NodeRequest => context.req;

/**
 * Runs the rest of each request in the caller's language.
 *
 * @example app.use(localeMiddleware({ query: 'lang' }));
 */
export function localeMiddleware(options: LocaleOptions<ParameterizedContext> = {}): Middleware {
  return createScopeRunner('localeMiddleware', onNode(getRaw), options);
}

/**
 * Answers the validation errors of later middleware with a localized problem, and throws all
 * others again. Add it before the body parser.
 */
export function errorHandler(options: ErrorHandlerOptions<ParameterizedContext> = {}): Middleware {
  const respond = createResponder('errorHandler', onNode(getRaw), options);
  return async (context, next) => {
    try {
      await next();
    } catch (error) {
      const { request, response, query, params } = context;
      const parts = {
        body: (request as RequestParts).body,
        query,
        params,
        headers: request.headers,
      };
      const issues = !context.headerSent && readIssues(error, parts);
      if (!issues) throw error;
      const { status, headers, body } = respond(issues, context, response.get('vary'));
      response.status = status;
      response.body = body;
      response.set(headers);
    }
  };
}
