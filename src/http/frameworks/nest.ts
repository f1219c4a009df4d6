import type { IncomingMessage, ServerResponse } from 'node:http';
import { type ArgumentsHost, Catch } from '@nestjs/common';
import type { RequestParts } from '../likely-input.js';
import { type NodeRequest, onNode } from '../node-request.js';
import type { ErrorHandlerOptions, LocaleOptions } from '../options.js';
import { createResponder, type ProblemResponse } from '../problem-response.js';
import { createScopeRunner } from '../request-scope.js';
import { hasIssues, isParseError, MALFORMED_BODY, readIssues } from '../thrown.js';

export { validationPipe } from './nest-pipe.js';

// The signatures here name no type of Nest's, as those cannot be imported from CJS.

/** Express's response or Fastify's reply. Middleware on Fastify has Node's response alone. */
interface Reply extends ServerResponse {
  raw?: ServerResponse;
  header?(name: string, value: string): unknown;
  status(status: number): { send(body: string): unknown };
}

const getRaw = (request: IncomingMessage): NodeRequest => request;

/**
 * Runs the rest of each request in the caller's language, on either platform.
 *
 * @example app.use(localeMiddleware({ query: 'lang' }));
 */
export function localeMiddleware<Request extends IncomingMessage>(
  options: LocaleOptions<Request> = {},
): (request: Request, response: unknown, next: () => void) => void {
  const runInScope = createScopeRunner<Request>('localeMiddleware', onNode(getRaw), options);
  return (request, _response, next) => runInScope(request, next);
}

/**
 * Gives an exception filter that answers validation errors with a localized problem.
 * It catches no others.
 *
 * @example app.useGlobalFilters(errorHandler());
 */
export function errorHandler<Request extends IncomingMessage>(
  options: ErrorHandlerOptions<Request> = {},
): { catch(error: unknown, host: unknown): void } {
  const respond = createResponder<Request>('errorHandler', onNode(getRaw), options);

  class ProblemFilter {
    catch(error: unknown, host: ArgumentsHost): void {
      if (host.getType() !== 'http') throw error;
      const [request, reply] = host.getArgs<[Request & RequestParts & { raw?: Request }, Reply]>();
      const issues = readIssues(error, request) ?? MALFORMED_BODY;
      send(respond(issues, request.raw ?? request, reply.getHeader('vary')), reply);
    }
  }
  // Nest picks a filter by `instanceof`, and the errors that we answer share no class.
  const matches = (error: unknown): boolean => hasIssues(error) || wrapsParseError(error);
  Catch({ [Symbol.hasInstance]: matches } as never)(ProblemFilter);
  return new ProblemFilter();
}

function send({ status, headers, body }: ProblemResponse, reply: Reply): void {
  const response = reply.raw ?? reply;
  if (response.headersSent) {
    response.destroy();
  } else if (reply.header) {
    for (const [name, value] of Object.entries(headers)) reply.header(name, value);
    reply.status(status).send(body);
  } else {
    response.writeHead(status, headers).end(body);
  }
}

/** Nest puts an exception of its own in the place of a body parser's error. */
function wrapsParseError(error: unknown): boolean {
  const { status, cause, message, stack } = (error ?? {}) as Record<string, unknown>;
  if (status !== 400) return false;
  if (cause) return isParseError(cause);
  // Older versions keep only the message, and the stack tells theirs from the app's.
  const isFromNest = /\.map(External)?Exception /.test(String(stack));
  return isFromNest && /\bJSON\b|'application\/json'/.test(String(message));
}
