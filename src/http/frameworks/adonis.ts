import { MALFORMED } from '../failure.js';
import { type NodeRequest, nodeFramework } from '../node-request.js';
import type { ErrorHandlerOptions, LocaleOptions } from '../options.js';
import { createScopeRunner } from '../request-scope.js';
import { createResponder } from '../responder.js';

export type { ErrorHandlerOptions, LocaleOptions } from '../options.js';

/** The part of `HttpContext` that we use. AdonisJS's own types cannot be imported from CJS. */
interface HttpContext {
  params: unknown;
  request: { request: NodeRequest; body(): unknown; qs(): unknown };
  response: {
    headersSent: boolean;
    getHeader(name: string): unknown;
    removeHeader(name: string): unknown;
    header(name: string, value: string): unknown;
    status(status: number): { send(body: string): void };
  };
}

type HandlerClass<Context> = abstract new (
  // biome-ignore lint/suspicious/noExplicitAny: TypeScript asks for it in the base of a mixin
  ...args: any[]
) => {
  handle(error: unknown, context: Context): Promise<unknown>;
  report(error: unknown, context: Context): Promise<void>;
};

const getRaw = (context: HttpContext): NodeRequest => context.request.request;

/**
 * Returns a middleware class that runs the rest of each request in the user's language.
 *
 * @example export default localeMiddleware({ query: 'lang' });
 */
export function localeMiddleware<Context extends HttpContext>(
  options: LocaleOptions<Context> = {},
): new () => { handle<Result>(context: Context, next: () => Result): Result } {
  const runInScope = createScopeRunner<Context>('localeMiddleware', nodeFramework(getRaw), options);
  return class LocaleMiddleware {
    handle<Result>(context: Context, next: () => Result): Result {
      return runInScope(context, next);
    }
  };
}

/**
 * Returns a mixin for the app's exception handler. It responds to validation errors with a
 * localized problem, and does not report them. Other errors go to the base class.
 *
 * @example export default class extends compose(ExceptionHandler, errorHandler()) {}
 */
export function errorHandler<Context extends HttpContext>(
  options: ErrorHandlerOptions<Context> = {},
): <Base extends HandlerClass<never>>(base: Base) => Base {
  const { find, respond } = createResponder<Context>(
    'errorHandler',
    nodeFramework(getRaw),
    options,
  );
  const findIn = (error: unknown) => find(error, isNotJson(error) ? MALFORMED : undefined);
  return <Base>(base: Base) =>
    class ProblemHandler extends (base as HandlerClass<Context>) {
      override async handle(error: unknown, context: Context): Promise<unknown> {
        const { request, response, params } = context;
        const failure = findIn(error);
        if (!failure || response.headersSent) return super.handle(error, context);
        const parts = {
          body: request.body(),
          query: request.qs(),
          params,
          headers: request.request.headers,
        };
        const { status, headers, body } = respond(failure, context, parts, response);
        for (const [name, value] of Object.entries(headers)) response.header(name, value);
        return response.status(status).send(body);
      }

      override async report(error: unknown, context: Context): Promise<void> {
        if (!findIn(error) || context.response.headersSent) await super.report(error, context);
      }
    } as Base;
}

/** The body parser's error for a body that starts with neither `{` nor `[`. It has no code. */
function isNotJson(error: unknown): boolean {
  const thrown = error as (Error & { status?: unknown }) | null;
  return (
    thrown?.status === 422 && thrown.message === 'Invalid JSON, only supports object and array'
  );
}
