import { assertOptions, describe, type OptionTypes } from '../internal/arguments.js';
import { LOCALIZE_TYPES, type LocalizeOptions } from '../localizer/localize.js';
import { assertLocalizer, type Localizer } from '../localizer/localizer.js';
import type { ScopeOptions } from '../localizer/scope.js';
import { assertShape, type ProblemOptions, SHAPE_TYPES } from './problem.js';

/**
 * Where a request's language comes from. The order of priority is `locale`, `query`, `cookie`,
 * `header`, then `Accept-Language`.
 */
export interface LocaleOptions<Request> {
  /**
   * Returns the language that your app chooses, for example from the URL path. A result that is not
   * a tag or a list of tags is ignored.
   */
  locale?: ((request: Request) => unknown) | undefined;
  /** The name of a query parameter that holds the language. */
  query?: string | undefined;
  /** The name of a cookie that holds the language. */
  cookie?: string | undefined;
  /** The name of a header to read before `Accept-Language`. */
  header?: string | undefined;
  /**
   * Used instead of the localizer from `setLocalizer`. Pass a function to choose one per request.
   */
  localizer?: Localizer | ((request: Request) => ScopeOptions['localizer']) | undefined;
  /** The IANA time zone for dates in messages. Pass a function to choose one per request. */
  timeZone?: string | ((request: Request) => unknown) | undefined;
}

/**
 * Options for the problem response. The language options apply to a request that did not go through
 * the middleware.
 */
export interface ErrorHandlerOptions<Request>
  extends Omit<ProblemOptions, keyof ScopeOptions>,
    LocaleOptions<Request> {
  /**
   * Called for each error that the handler would respond to. Return `false` to pass the error on.
   * `fromRequest` is true if the framework itself checked the request, for example in a body parser
   * or a route schema.
   *
   * @example (error, { fromRequest }) => fromRequest || error instanceof ValidationError
   */
  shouldHandle?: ((error: unknown, origin: { fromRequest: boolean }) => boolean) | undefined;
}

const LOCALE_TYPES: OptionTypes = {
  locale: 'function',
  query: 'string',
  cookie: 'string',
  header: 'string',
  localizer: 'any',
  timeZone: 'any',
};

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

export function assertLocaleOptions(
  caller: string,
  options: LocaleOptions<never>,
  types: OptionTypes = LOCALE_TYPES,
): void {
  assertOptions(caller, options, types);
  assertLocalizer(caller, options.localizer);
  for (const source of ['query', 'cookie', 'header'] as const) {
    const name = options[source];
    if (name === undefined || (source === 'query' ? name !== '' : TOKEN.test(name))) continue;
    throw new TypeError(`${caller}: "${source}" is ${describe(name)}. Use a name such as "lang".`);
  }
  const { timeZone } = options;
  if (timeZone !== undefined && typeof timeZone !== 'function' && !isTimeZone(timeZone)) {
    throw new TypeError(
      `${caller}: "timeZone" is ${describe(timeZone)}. ` +
        'Use a zone such as "Europe/Berlin", or a function that returns one.',
    );
  }
}

export function assertErrorHandlerOptions(
  caller: string,
  options: ErrorHandlerOptions<never>,
): void {
  assertLocaleOptions(caller, options, listErrorHandlerTypes());
  assertShape(caller, options);
}

export function listErrorHandlerTypes(): OptionTypes {
  return { ...SHAPE_TYPES, ...LOCALIZE_TYPES, ...LOCALE_TYPES, shouldHandle: 'function' };
}

const pick = (options: object, isWanted: (name: string) => boolean): object =>
  Object.fromEntries(Object.entries(options).filter(([name]) => isWanted(name)));

/** Those of an error handler's options that a middleware takes too. */
export const pickLocaleOptions = <Request>(options: LocaleOptions<Request>): typeof options =>
  pick(options, (name) => name in LOCALE_TYPES);

/** Those that go straight to `localize`, if there are any. The scope holds the rest. */
export function pickLocalizeOptions(options: object): LocalizeOptions | undefined {
  const picked = pick(options, (name) => name in LOCALIZE_TYPES && !(name in LOCALE_TYPES));
  return Object.keys(picked).length > 0 ? picked : undefined;
}

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}
