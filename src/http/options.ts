import { assertOptions, describe, type OptionTypes } from '../internal/arguments.js';
import { LOCALIZE_TYPES, type LocalizeOptions } from '../localizer/localize.js';
import { assertLocalizer, type Localizer } from '../localizer/localizer.js';
import type { ScopeOptions } from '../localizer/scope.js';
import { assertShape, type ProblemOptions, SHAPE_TYPES } from './problem.js';

/** Where a request's language comes from. Each source goes before those below it. */
export interface LocaleOptions<Request> {
  /** The app's own choice, such as a prefix of the path. What is no tag or list is skipped. */
  locale?: ((request: Request) => unknown) | undefined;
  /** The name of a query parameter. */
  query?: string | undefined;
  /** The name of a cookie. */
  cookie?: string | undefined;
  /** The name of a header to read before `Accept-Language`. */
  header?: string | undefined;
  /** Used in place of the one from `setLocalizer`. A function picks one for each request. */
  localizer?: Localizer | ((request: Request) => ScopeOptions['localizer']) | undefined;
  /** The IANA zone that dates are shown in. A function picks one for each request. */
  timeZone?: string | ((request: Request) => unknown) | undefined;
}

/** The shape of the problem, and the language of a request that no middleware has seen. */
export interface ErrorHandlerOptions<Request>
  extends Omit<ProblemOptions, keyof ScopeOptions>,
    LocaleOptions<Request> {
  /**
   * Asked for each error that would be answered. For `false`, the error is passed on. `fromRequest`
   * is true where the framework itself checked the request, as with a body parser or route schema.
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
