import { getScopeState } from '../localizer/scope.js';
import type { ResponseHeaders } from './problem-response.js';
import { type Carrier, type Framework, SCOPE } from './request-scope.js';

/** The part of Node's `IncomingMessage` that we use. */
export interface NodeRequest {
  headers: Record<string, string | string[] | undefined>;
  url?: string | undefined;
  emit(event: string, ...args: unknown[]): boolean;
}

/**
 * Returns a `Framework` for a framework that is built on Node's HTTP server.
 *
 * @example nodeFramework((context: Context) => context.req)
 */
export function nodeFramework<Request>(
  getRaw: (request: Request) => NodeRequest,
): Framework<Request> {
  return {
    header: (request, name) => getRaw(request).headers[name],
    url: (request) => getRaw(request).url ?? '',
    carrier: getRaw,
    onOpen: (request) => emitInScope(getRaw(request)),
  };
}

/** Fastify's reply keeps its headers apart from those of Node's response, and sends both. */
export const bothHeaders = (
  reply: ResponseHeaders & { raw?: ResponseHeaders },
): ResponseHeaders => ({
  getHeader: (name) => reply.getHeader(name),
  removeHeader(name) {
    reply.removeHeader(name);
    reply.raw?.removeHeader(name);
  },
});

/** A body's events come from the socket, so upload parsers and listeners would have no scope. */
export function emitInScope(raw: NodeRequest & Carrier): void {
  const { emit } = raw;
  raw.emit = (...args) => getScopeState().storage.run(raw[SCOPE], () => emit.apply(raw, args));
}
