import type { Middleware, ParameterizedContext } from 'koa';
import { type NodeRequest, nodeFramework } from '../node-request.js';
import type { ErrorHandlerOptions, LocaleOptions } from '../options.js';
import type { RequestParts } from '../request-parts.js';
import { createScopeRunner } from '../request-scope.js';
import { createErrorHandler } from '../responder.js';

export type { ErrorHandlerOptions, LocaleOptions } from '../options.js';

const getRaw = (context: ParameterizedContext): NodeRequest => context.req;

/**
 * Runs the rest of each request in the user's language.
 *
 * @example app.use(localeMiddleware({ query: 'lang' }));
 */
export function localeMiddleware(options: LocaleOptions<ParameterizedContext> = {}): Middleware {
  return createScopeRunner('localeMiddleware', nodeFramework(getRaw), options);
}

/**
 * Responds to the validation errors of later middleware with a localized problem. Other errors are
 * rethrown. Add it before the body parser.
 */
export function errorHandler(options: ErrorHandlerOptions<ParameterizedContext> = {}): Middleware {
  const handle = createErrorHandler('errorHandler', nodeFramework(getRaw), options);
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
      const answer = !context.headerSent && handle(error, context, parts, context.res);
      if (!answer) throw error;
      const { status, headers, body } = answer;
      response.status = status;
      response.body = body;
      response.set(headers);
    }
  };
}
