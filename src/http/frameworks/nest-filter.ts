import type { IncomingMessage, ServerResponse } from 'node:http';
import { type ArgumentsHost, Catch } from '@nestjs/common';
import { assertOptions } from '../../internal/arguments.js';
import { toFields } from '../../internal/is-record.js';
import { isServerFault, MALFORMED, type RequestFailure } from '../failure.js';
import { bothHeaders, nodeFramework } from '../node-request.js';
import { type ErrorHandlerOptions, listErrorHandlerTypes } from '../options.js';
import type { ProblemResponse } from '../problem-response.js';
import type { RequestParts } from '../request-parts.js';
import { createResponder } from '../responder.js';
import { findFailure, isParseError } from '../thrown.js';
import {
  createMessageRenderer,
  emitException,
  failMessage,
  type MessageLocale,
  toGraphQLError,
} from './nest-messages.js';

export interface NestErrorHandlerOptions<Request> extends ErrorHandlerOptions<Request> {
  /**
   * Returns the language for a message to a microservice or a gateway. Its arguments are the
   * payload, and the transport's context or the client's socket.
   */
  messageLocale?: MessageLocale | undefined;
}

/** Express's response or Fastify's reply. Middleware on Fastify has Node's response alone. */
interface Reply extends ServerResponse {
  raw?: ServerResponse;
  header?(name: string, value: string): unknown;
  status(status: number): { send(body: string): unknown };
}

/**
 * Returns an exception filter that responds to validation errors with a localized problem. It works
 * for HTTP, GraphQL, microservices and gateways. It catches no other errors.
 *
 * @example app.useGlobalFilters(errorHandler());
 */
export function errorHandler<Request extends IncomingMessage>(
  options: NestErrorHandlerOptions<Request> = {},
): { catch(error: unknown, host: unknown): void } {
  assertOptions('errorHandler', options, { ...listErrorHandlerTypes(), messageLocale: 'function' });
  const { messageLocale, ...shared } = options;
  const framework = nodeFramework<Request>((request) => request);
  const requests = createResponder('errorHandler', framework, shared);
  const renderMessage = createMessageRenderer(shared, messageLocale);
  const toRaw = (request: unknown): Request => (toFields(request).raw ?? request) as Request;

  class ProblemFilter {
    catch(error: unknown, host: ArgumentsHost): unknown {
      const failure = findNestFailure(error);
      // Only a filter of the app's that calls ours can bring another error here.
      if (!failure) throw error;
      const type: string = host.getType();
      const [first, second, third] = host.getArgs<unknown[]>();
      if (type === 'http') {
        const [parts, reply] = [first as RequestParts, second as Reply];
        const response = reply.raw ?? reply;
        if (response.headersSent) response.destroy();
        else send(requests.respond(failure, toRaw(first), parts, bothHeaders(reply)), reply);
        return undefined;
      }
      if (type === 'graphql') {
        const request = toRaw(toFields(third).req);
        // A subscription has no HTTP request.
        const problem = request?.headers
          ? requests.render(failure, request, { body: second })
          : renderMessage(failure, { data: second, context: third });
        throw toGraphQLError(problem, error);
      }
      if (type !== 'ws' && type !== 'rpc') throw error;
      const [data, context] = type === 'ws' ? [second, first] : [first, second];
      const message = { data, context };
      const problem = renderMessage(failure, message);
      return type === 'ws' ? emitException(problem, message) : failMessage(problem, message);
    }
  }
  // Nest picks a filter by `instanceof`, and the errors that we answer share no class.
  function matches(error: unknown): boolean {
    const failure = findNestFailure(error);
    return !!failure && !!requests.find(error, failure);
  }
  Catch({ [Symbol.hasInstance]: matches } as never)(ProblemFilter);
  return new ProblemFilter();
}

function send({ status, headers, body }: ProblemResponse, reply: Reply): void {
  if (reply.header) {
    for (const [name, value] of Object.entries(headers)) reply.header(name, value);
    reply.status(status).send(body);
  } else {
    reply.writeHead(status, headers).end(body);
  }
}

function findNestFailure(error: unknown): RequestFailure | undefined {
  const { getZodError } = toFields(error);
  // The pipe of nestjs-zod wraps Zod's error in a 400, and its serializer in a 500.
  if (typeof getZodError === 'function' && !isServerFault(error as object)) {
    const failure = findFailure(getZodError.call(error));
    return failure && { ...failure, fromRequest: true };
  }
  return findFailure(error) ?? (wrapsParseError(error) ? MALFORMED : undefined);
}

/** Nest puts an exception of its own in the place of a body parser's error. */
function wrapsParseError(error: unknown): boolean {
  const fields = toFields(error);
  // First, as Zod writes its `message` on demand, which for a deep union takes seconds.
  if (fields.status !== 400) return false;
  const { cause, message, stack } = fields;
  if (cause) return isParseError(cause);
  // Older versions keep only the message, and the stack tells theirs from the app's.
  const isFromNest = /\.map(External)?Exception /.test(String(stack));
  return isFromNest && /\bJSON\b|'application\/json'/.test(String(message));
}
