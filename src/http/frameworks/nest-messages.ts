import { throwError } from 'rxjs';
import { toFields } from '../../internal/is-record.js';
import { invokeOrSkip } from '../callbacks.js';
import type { RequestFailure } from '../failure.js';
import type { ErrorHandlerOptions } from '../options.js';
import type { Problem } from '../problem.js';
import type { Framework } from '../request-scope.js';
import { createResponder } from '../responder.js';

/** What a microservice or a gateway has received. A gateway's context is the client's socket. */
interface Message {
  data: unknown;
  context: unknown;
}

/** Reads the language of a message that came with no HTTP request. */
// biome-ignore lint/suspicious/noExplicitAny: the app knows their types, and need not cast them
export type MessageLocale = (data: any, context: any) => unknown;

/** A socket of Socket.IO or of `ws`. */
interface Client {
  handshake?: unknown;
  emit(event: string, data: unknown): unknown;
  send(data: string): unknown;
}

/** gRPC's status for a bad argument. Without one, it would report an unknown error. */
const INVALID_ARGUMENT = 3;

/** gRPC sends an error in a header. Its usual limit is 8 kB, and escaping can triple the size. */
const MAX_GRPC_BYTES = 2000;

/** The context of a gRPC call is its metadata. */
const isGrpc = ({ context }: Message): boolean => typeof toFields(context).getMap === 'function';

/** Socket.IO keeps the request that opened a connection. */
const getHandshake = ({ context }: Message) => toFields(toFields(context).handshake);

const messages: Framework<Message> = {
  header: (message, name) => toFields(getHandshake(message).headers)[name],
  url: (message) => String(getHandshake(message).url ?? ''),
  carrier: (message) => message,
};

/** The functions among `options` expect an HTTP request, so they are left out. */
export function createMessageRenderer(
  { localizer, timeZone, ...rest }: ErrorHandlerOptions<never>,
  messageLocale: MessageLocale | undefined,
): (failure: RequestFailure, message: Message) => Problem {
  const options: ErrorHandlerOptions<Message> = {
    ...rest,
    locale: ({ data, context }) =>
      invokeOrSkip('errorHandler', 'messageLocale', () => messageLocale?.(data, context)),
    localizer: typeof localizer === 'function' ? undefined : localizer,
    timeZone: typeof timeZone === 'function' ? undefined : timeZone,
  };
  const usual = createResponder('errorHandler', messages, options);
  const maxBytes = Math.min(options.maxBytes ?? Infinity, MAX_GRPC_BYTES);
  const grpc = createResponder('errorHandler', messages, { ...options, maxBytes });
  return (failure, message) =>
    (isGrpc(message) ? grpc : usual).render(failure, message, { body: message.data });
}

/** The shape that Nest gives an `RpcException` or a `WsException`, and the problem. */
const toPayload = (problem: Problem) => ({ status: 'error', message: problem.title, problem });

/** A microservice's filter must return its error in an observable. One that throws ends Node. */
export function failMessage(problem: Problem, message: Message): unknown {
  // gRPC sends only a code and a text.
  const error = isGrpc(message)
    ? { code: INVALID_ARGUMENT, message: problem.title, details: JSON.stringify(problem) }
    : toPayload(problem);
  return throwError(() => error);
}

export function emitException(problem: Problem, { context }: Message): void {
  const client = context as Client;
  // A socket of `ws` has `emit` too, but that reaches only its local listeners.
  if (client.handshake) client.emit('exception', toPayload(problem));
  else client.send(JSON.stringify({ event: 'exception', data: toPayload(problem) }));
}

/** GraphQL copies `extensions` from what a resolver throws. */
export function toGraphQLError(problem: Problem, cause: unknown): Error {
  const extensions = { code: 'BAD_USER_INPUT', problem };
  return Object.assign(new Error(problem.title, { cause }), { extensions });
}
