import { toHeader } from '../locale/accept-language.js';
import { assertLocalizer } from '../localizer/localizer.js';
import { getScopeState, type ScopeOptions } from '../localizer/scope.js';
import { type Invoke, invokeOrThrow } from './callbacks.js';
import { assertLocaleOptions, type LocaleOptions } from './options.js';

/** A scope is also kept on its request, as the async context may get lost or be another's. */
export const SCOPE: unique symbol = /* @__PURE__ */ Symbol.for('valingo.requestScope');

export interface RequestScope extends ScopeOptions {
  /** The request headers that the locale was read from. */
  vary: readonly string[];
}

export interface Carrier {
  [SCOPE]?: RequestScope | undefined;
}

/** How to read one framework's requests. */
export interface Framework<Request> {
  /** Returns a request header. `name` is in lower case. */
  header(request: Request, name: string): unknown;
  /** Returns the request's URL or path, with the query string. */
  url(request: Request): string;
  /**
   * Returns an object that identifies the request. It must be the same object from the first
   * middleware to the error handler.
   */
  carrier(request: Request): object;
  /** Called when a request gets its first scope. */
  onOpen?(request: Request): void;
}

/** A longer value is no choice of language, and would crowd out `Accept-Language`. */
const MAX_CHOICE_LENGTH = 128;

/**
 * Returns a function that runs `next` in the scope of a request. `caller` is the name of your
 * function, for errors and warnings.
 *
 * @example createServer((request, response) => runInScope(request, () => route(request, response)));
 */
export function createScopeRunner<Request>(
  caller: string,
  framework: Framework<Request>,
  options: LocaleOptions<Request> = {},
): <Result>(request: Request, next: () => Result) => Result {
  assertLocaleOptions(caller, options);
  const readScope = createScopeReader(caller, framework, options, invokeOrThrow);
  return (request, next) => {
    const carrier: Carrier = framework.carrier(request);
    const earlier = carrier[SCOPE];
    const scope = readScope(request, earlier);
    carrier[SCOPE] = scope;
    if (!earlier) framework.onOpen?.(request);
    // Not `withLocale`, which inherits: the current scope may be that of another request.
    return getScopeState().storage.run(scope, next);
  };
}

/** Gives a function that reads a request's scope, over what an `earlier` middleware found. */
export function createScopeReader<Request>(
  caller: string,
  framework: Framework<Request>,
  { locale, query, cookie, header, localizer, timeZone }: LocaleOptions<Request>,
  invoke: Invoke,
): (request: Request, earlier?: RequestScope) => RequestScope {
  const vary = ['Accept-Language', cookie && 'Cookie', header].filter((name) => name) as string[];
  const headerName = header?.toLowerCase();

  function findLocalizer(request: Request): ScopeOptions['localizer'] {
    if (typeof localizer !== 'function') return localizer;
    const own = invoke(caller, 'localizer', () => localizer(request)) ?? undefined;
    return invoke(caller, 'localizer', () => {
      assertLocalizer(caller, own);
      return own;
    });
  }

  return (request, earlier) => {
    let choices = toHeader(earlier ? earlier.locale : framework.header(request, 'accept-language'));
    if (headerName) choices = prefer(framework.header(request, headerName), choices);
    if (cookie) choices = prefer(readCookie(framework.header(request, 'cookie'), cookie), choices);
    if (query) choices = prefer(readQuery(framework.url(request), query), choices);
    if (locale)
      choices = prefer(
        invoke(caller, 'locale', () => locale(request)),
        choices,
      );

    const own = findLocalizer(request);
    const zone =
      typeof timeZone === 'function'
        ? invoke(caller, 'timeZone', () => timeZone(request))
        : timeZone;
    return {
      locale: choices,
      localizer: own ?? earlier?.localizer,
      timeZone: typeof zone === 'string' ? zone : earlier?.timeZone,
      vary: earlier ? [...earlier.vary, ...vary] : vary,
    };
  };
}

/** The others stay, for a choice that is not supported or lacks a message. */
function prefer(choice: unknown, others: string): string {
  const first = toHeader(choice);
  return first === '' || first.length > MAX_CHOICE_LENGTH ? others : `${first},${others}`;
}

function readQuery(url: string, name: string): string | null {
  const start = url.indexOf('?');
  return start === -1 ? null : new URLSearchParams(url.slice(start)).get(name);
}

function readCookie(header: unknown, name: string): string | undefined {
  if (typeof header !== 'string') return undefined;
  const pair = header.split(';').find((each) => each.trimStart().startsWith(`${name}=`));
  return pair?.slice(pair.indexOf('=') + 1).replaceAll('"', '');
}
