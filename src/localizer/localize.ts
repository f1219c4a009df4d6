import { assertOptions, type OptionTypes } from '../internal/arguments.js';
import { assertIssues, type Issue, type ValidationIssueJson } from '../issue/issue.js';
import type { WithAnyPath } from '../issue/key-path.js';
import { parseAcceptLanguage, toHeader } from '../locale/accept-language.js';
import { callApp } from './diagnostic.js';
import {
  assertLocalizer,
  createLocalizer,
  type Engine,
  type Localizer,
  type LocalizerFunction,
} from './localizer.js';
import { getScopeState, type ScopeOptions } from './scope.js';
import type { LocalizeRequest } from './translator.js';

export interface LocalizeOptions extends ScopeOptions {
  /** The name of a form. Its labels and messages are tried first: `product.name` before `name`. */
  form?: string | undefined;
  /** Starts each message with the name of its field. Use it for an error summary above a form. */
  named?: boolean | undefined;
}

export const LOCALIZE_TYPES: OptionTypes = {
  locale: 'any',
  localizer: 'any',
  timeZone: 'any',
  form: 'string',
  named: 'boolean',
};

let sourceOnly: Engine | undefined;

function getSourceOnly(): Engine {
  sourceOnly ??= createLocalizer() as Engine;
  return sourceOnly;
}

function findLocalizer(scope: ScopeOptions | undefined): Localizer | LocalizerFunction {
  return scope?.localizer ?? getScopeState().localizer ?? getSourceOnly();
}

/**
 * Adds a message in the user's language to each issue. The options override the scope. It does not
 * change its arguments. No content of a request or a catalog makes it throw. A path can also be a
 * list of keys.
 */
export function localize(
  issues: readonly WithAnyPath<Issue>[],
  options?: LocalizeOptions,
): ValidationIssueJson[] {
  assertIssues('localize', issues);
  if (options !== undefined) {
    assertOptions('localize', options, LOCALIZE_TYPES);
    assertLocalizer('localize', options.localizer);
  }
  const scope = getScopeState().storage.getStore();
  const localizer = options?.localizer ?? findLocalizer(scope);
  const timeZone = options?.timeZone ?? scope?.timeZone;
  const request: LocalizeRequest = {
    header: toHeader(options?.locale ?? scope?.locale),
    timeZone: typeof timeZone === 'string' ? timeZone : 'UTC',
    form: options?.form,
    named: options?.named,
  };
  return typeof localizer === 'function'
    ? localizeWith(localizer, issues, request)
    : (localizer as Engine)['~localize'](issues, request);
}

function localizeWith(
  change: LocalizerFunction,
  issues: readonly WithAnyPath<Issue>[],
  request: LocalizeRequest,
): ValidationIssueJson[] {
  const localized = getSourceOnly()['~localize'](issues, request);
  for (const issue of localized) {
    const { message } = issue;
    callApp('The localizer', () => change(issue), undefined, issue.code);
    // A table with a gap must not blank the message.
    if (typeof issue.message !== 'string' || issue.message.trim() === '') issue.message = message;
  }
  return localized;
}

/** An issue's text in its source language, whatever the scope. */
export function sourceText(issue: Issue): string {
  const request: LocalizeRequest = { header: '', timeZone: 'UTC' };
  return (getSourceOnly()['~localize']([issue], request)[0] as ValidationIssueJson).message;
}

/**
 * Returns the best supported tag for the current scope, or `undefined` outside a scope. If the
 * localizer is a function, its languages are unknown, so this returns the request's first choice.
 */
export function currentLocale(): string | undefined {
  const scope = getScopeState().storage.getStore();
  if (!scope) return undefined;
  const localizer = findLocalizer(scope);
  if (typeof localizer !== 'function') return localizer.negotiate(scope.locale);
  return parseAcceptLanguage(toHeader(scope.locale)).accepted[0]?.name ?? 'en';
}
