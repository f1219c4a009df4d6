import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { bothHeaders, emitInScope, type NodeRequest, nodeFramework } from '../node-request.js';
import type { ErrorHandlerOptions, LocaleOptions } from '../options.js';
import { createScopeRunner } from '../request-scope.js';
import { createResponder } from '../responder.js';
import { findRouteFailure } from '../route-errors.js';

export type { ErrorHandlerOptions, LocaleOptions } from '../options.js';

const getRaw = (request: FastifyRequest): NodeRequest => request.raw;

function onOpen({ raw }: FastifyRequest): void {
  // Fastify keeps the scope while it reads JSON, so most requests are spared the cost.
  const type = raw.headers['content-type'];
  if (type !== undefined && !type.startsWith('application/json')) emitInScope(raw);
}

const plugin: FastifyPluginAsync<LocaleOptions<FastifyRequest>> = async (app, options) => {
  const runInScope = createScopeRunner(
    'localePlugin',
    { ...nodeFramework(getRaw), onOpen },
    options,
  );
  app.addHook('onRequest', (request, _reply, done) => runInScope(request, done));
};

function markPlugin(): typeof plugin {
  return Object.assign(plugin, {
    // The hook is for the routes of whoever registers the plugin, not for its own.
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: 'valingo',
  });
}

/**
 * Runs each request in the user's language.
 *
 * @example app.register(localePlugin, { query: 'lang' });
 */
export const localePlugin: typeof plugin = /* @__PURE__ */ markPlugin();

/**
 * Responds to validation errors with a localized problem. This includes the errors of route
 * schemas. Other errors go to `next` if you pass it, or else to the parent's error handler.
 *
 * @example app.setErrorHandler(errorHandler());
 */
export function errorHandler(
  options: ErrorHandlerOptions<FastifyRequest> = {},
): (error: unknown, request: FastifyRequest, reply: FastifyReply, next?: () => unknown) => unknown {
  const { find, respond } = createResponder('errorHandler', nodeFramework(getRaw), options);
  return (error, request, reply, next) => {
    const failure = !reply.raw.headersSent && find(error, findRouteFailure(error, request));
    if (!failure) return passOn(error, next);
    const { status, headers, body } = respond(failure, request, request, bothHeaders(reply));
    reply.code(status).headers(headers).send(body);
    return undefined;
  };
}

/** Never throws. Fastify 3 would not catch it, and 4 and 5 would send a non-Error as a success. */
function passOn(error: unknown, next: (() => unknown) | undefined): unknown {
  try {
    return next ? next() : Promise.reject(error);
  } catch (thrown) {
    return Promise.reject(thrown);
  }
}
