import { assertOptions, describe, type OptionTypes } from '../internal/arguments.js';
import { isIntlLocale } from '../internal/intl.js';
import { isRecord } from '../internal/is-record.js';
import { sharedState } from '../internal/shared-state.js';
import { type Locale, toHeader } from '../locale/accept-language.js';
import { assertLocalizer, type Localizer, type LocalizerFunction } from './localizer.js';

export interface ScopeOptions {
  /** A language tag, a list of tags, or an `Accept-Language` value. */
  locale?: Locale | null | undefined;
  /** Used instead of the localizer from `setLocalizer`. */
  localizer?: Localizer | LocalizerFunction | undefined;
  /** The IANA time zone for dates in messages. UTC is used by default, and for an unknown zone. */
  timeZone?: string | null | undefined;
}

/** A locale and a zone may come from a request, so no value of theirs is refused. */
const SCOPE_TYPES: OptionTypes = { locale: 'any', localizer: 'any', timeZone: 'any' };

interface Storage {
  getStore(): ScopeOptions | undefined;
  run<Result>(scope: ScopeOptions | undefined, callback: () => Result): Result;
}

interface Host {
  AsyncLocalStorage?: new () => Storage;
  process?: { getBuiltinModule?(name: string): Host | undefined };
}

interface ScopeState {
  storage: Storage;
  localizer: ScopeOptions['localizer'];
}

let state: ScopeState | undefined;

export function getScopeState(): ScopeState {
  state ??= sharedState('scope', () => ({ storage: createStorage(), localizer: undefined }));
  return state;
}

function createStorage(): Storage {
  // An import of `node:async_hooks` would break browser bundles.
  const host = globalThis as Host;
  const { AsyncLocalStorage } = host.process?.getBuiltinModule?.('node:async_hooks') ?? host;
  if (AsyncLocalStorage) return new AsyncLocalStorage();

  let current: ScopeOptions | undefined;
  return {
    getStore: () => current,
    run(scope, callback) {
      const outer = current;
      current = scope;
      try {
        return callback();
      } finally {
        current = outer;
      }
    },
  };
}

/** Sets the localizer of the whole process. `undefined` clears it. */
export function setLocalizer(localizer: Localizer | LocalizerFunction | undefined): void {
  assertLocalizer('setLocalizer', localizer);
  getScopeState().localizer = localizer;
}

/**
 * Runs `callback`, and everything that it awaits, in a scope. A nested scope inherits the options
 * that it does not set. Without AsyncLocalStorage, as in browsers, a scope covers only synchronous
 * code.
 *
 * @example withLocale(request.headers['accept-language'], () => handle(request));
 */
export function withLocale<Result>(
  locale: Locale | ScopeOptions | null | undefined,
  callback: () => Result,
): Result {
  if (typeof callback !== 'function') {
    throw new TypeError(`withLocale: expected a function to run, not ${describe(callback)}.`);
  }
  const isOptions = isRecord(locale) && !isIntlLocale(locale);
  if (isOptions) assertOptions('withLocale', locale, SCOPE_TYPES);
  const own = (isOptions ? locale : { locale }) as ScopeOptions;
  assertLocalizer('withLocale', own.localizer);
  const { storage } = getScopeState();
  const outer = storage.getStore();
  const scope: ScopeOptions = {
    locale: toHeader(own.locale ?? outer?.locale),
    localizer: own.localizer ?? outer?.localizer,
    timeZone: own.timeZone ?? outer?.timeZone,
  };
  return storage.run(scope, callback);
}

/** Changes the locale of the current scope, for example to the user's setting after sign-in. */
export function setLocale(locale: Locale | null | undefined): void {
  const scope = getScopeState().storage.getStore();
  if (!scope) {
    throw new Error(
      `setLocale(${describe(locale)}) was called outside a scope. ` +
        'Call it inside withLocale() or after localeMiddleware().',
    );
  }
  scope.locale = toHeader(locale ?? scope.locale);
}

/**
 * Binds a function to the current scope. Use it for event emitters and queues, which can lose the
 * scope.
 */
export function bindLocale<This, Args extends unknown[], Result>(
  callback: (this: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result {
  const { storage } = getScopeState();
  const scope = storage.getStore();
  return function (...args) {
    return storage.run(scope, () => callback.apply(this, args));
  };
}
