import { describe } from '../../internal/arguments.js';
import { MALFORMED } from '../failure.js';
import { type ErrorHandlerOptions, pickLocaleOptions } from '../options.js';
import { createScopeRunner, type Framework } from '../request-scope.js';
import { createResponder } from '../responder.js';

export type { ErrorHandlerOptions } from '../options.js';

const web: Framework<Request> = {
  header: (request, name) => request.headers.get(name),
  url: (request) => request.url,
  carrier: (request) => request,
};

/**
 * Runs a Fetch handler in the user's language, and responds to its validation errors with a
 * localized problem. Other errors are rethrown. Use it for Next.js routes, Bun, Deno and Workers.
 *
 * @example export const POST = localizeHandler(async (request) => book(await request.json()));
 */
export function localizeHandler<Incoming extends Request, Rest extends unknown[], Result>(
  handler: (request: Incoming, ...rest: Rest) => Result,
  options: ErrorHandlerOptions<Incoming> = {},
): (request: Incoming, ...rest: Rest) => Promise<Awaited<Result> | Response> {
  if (typeof handler !== 'function') {
    throw new TypeError(`localizeHandler: expected a function to wrap, not ${describe(handler)}.`);
  }
  const { find, respond } = createResponder<Incoming>('localizeHandler', web, options);
  const runInScope = createScopeRunner<Incoming>(
    'localizeHandler',
    web,
    pickLocaleOptions(options),
  );

  return async function (this: unknown, request, ...rest): Promise<Awaited<Result> | Response> {
    const read = watchJson(request);
    try {
      return await runInScope(request, () => handler.call(this, request, ...rest));
    } catch (error) {
      const isMalformed = read.fault !== undefined && error === read.fault;
      const failure = find(error, isMalformed ? MALFORMED : undefined);
      if (!failure) throw error;
      const query = Object.fromEntries(new URL(request.url).searchParams);
      // Next.js passes a route's params in its second argument, as a promise.
      const params = await (rest[0] as { params?: unknown } | undefined)?.params;
      const parts = {
        body: read.body,
        query,
        params,
        headers: Object.fromEntries(request.headers),
      };
      const { body, ...init } = respond(failure, request, parts);
      return new Response(body, init);
    }
  };
}

/** Notes what `request.json()` gives. A body can be read once, and a clone would buffer uploads. */
function watchJson(request: Request): { body?: unknown; fault?: unknown } {
  const read: ReturnType<typeof watchJson> = {};
  const json = request.json.bind(request);
  // Defined, as assigning fails where the runtime has made the inherited method read-only.
  Object.defineProperty(request, 'json', {
    configurable: true,
    writable: true,
    async value(): Promise<unknown> {
      try {
        read.body = await json();
        return read.body;
      } catch (error) {
        if ((error as Error).name === 'SyntaxError') read.fault = error;
        throw error;
      }
    },
  });
  return read;
}
