import { assertOptions, describe, type OptionTypes } from '../internal/arguments.js';
import type { Issue, ValidationIssueJson } from '../issue/issue.js';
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
import type { Request } from './translator.js';

export interface LocalizeOptions extends ScopeOptions {
  /** Tries the labels and wordings of this form first: `product.name` before `name`. */
  form?: string | undefined;
  /** Starts each message with the name of its field, as a list of errors above a form needs. */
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
 * Gives each issue its message in the reader's language. The options win over the scope.
 * It changes no input, and nothing in a request or a catalog makes it throw.
 */
export function localize(
  issues: readonly Issue[],
  options?: LocalizeOptions,
): ValidationIssueJson[] {
  if (!Array.isArray(issues)) {
    throw new TypeError(`localize: expected a list of issues, not ${describe(issues)}.`);
  }
  if (options !== undefined) {
    assertOptions('localize', options, LOCALIZE_TYPES);
    assertLocalizer('localize', options.localizer);
  }
  const scope = getScopeState().storage.getStore();
  const localizer = options?.localizer ?? findLocalizer(scope);
  const timeZone = options?.timeZone ?? scope?.timeZone;
  const request: Request = {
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
  issues: readonly Issue[],
  request: Request,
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
  const request: Request = { header: '', timeZone: 'UTC' };
  return (getSourceOnly()['~localize']([issue], request)[0] as ValidationIssueJson).message;
}

/**
 * The best supported tag for the current scope, and `undefined` outside one. A function as
 * localizer does not say what it supports, so there it is the request's first choice.
 */
export function currentLocale(): string | undefined {
  const scope = getScopeState().storage.getStore();
  if (!scope) return undefined;
  const localizer = findLocalizer(scope);
  if (typeof localizer !== 'function') return localizer.negotiate(scope.locale);
  return parseAcceptLanguage(toHeader(scope.locale)).accepted[0]?.name ?? 'en';
}
