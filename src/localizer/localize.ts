import { assertOptions, describe, type OptionTypes } from '../internal/arguments.js';
import type { Issue, ValidationIssueJson } from '../issue/issue.js';
import { parseAcceptLanguage, toHeader } from '../locale/accept-language.js';
import type { Request } from './audience.js';
import {
  assertLocalizer,
  createLocalizer,
  type Engine,
  type LocalizerFunction,
} from './localizer.js';
import { SCOPE_TYPES, type ScopeOptions, scopeState } from './scope.js';

export interface LocalizeOptions extends ScopeOptions {
  /** Tries the labels and wordings of this form first: `product.name` before `name`. */
  form?: string | undefined;
}

export const LOCALIZE_TYPES: OptionTypes = { ...SCOPE_TYPES, form: 'string' };

const sourceOnly = createLocalizer() as Engine;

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
  const scope = scopeState.storage.getStore();
  const localizer = options?.localizer ?? scope?.localizer ?? scopeState.localizer ?? sourceOnly;
  const timeZone = options?.timeZone ?? scope?.timeZone;
  const request: Request = {
    header: toHeader(options?.locale ?? scope?.locale),
    timeZone: typeof timeZone === 'string' ? timeZone : 'UTC',
    form: options?.form,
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
  const localized = sourceOnly['~localize'](issues, request);
  for (const issue of localized) {
    const { message } = issue;
    change(issue);
    // A table with a gap must not blank the message.
    if (typeof issue.message !== 'string' || issue.message.trim() === '') issue.message = message;
  }
  return localized;
}

/** An issue's text in its source language, whatever the scope. */
export function sourceText(issue: Issue): string {
  const request: Request = { header: '', timeZone: 'UTC', form: undefined };
  return (sourceOnly['~localize']([issue], request)[0] as ValidationIssueJson).message;
}

/** The best tag on offer for the current scope, and `undefined` outside one. */
export function currentLocale(): string | undefined {
  const scope = scopeState.storage.getStore();
  if (!scope) return undefined;
  const localizer = scope.localizer ?? scopeState.localizer ?? sourceOnly;
  if (typeof localizer !== 'function') return localizer.negotiate(scope.locale);
  // A function does not say what it offers, so it is given the reader's first choice.
  return parseAcceptLanguage(toHeader(scope.locale)).accepted[0]?.name ?? 'en';
}
