export type { Catalog } from './catalog/entries.js';
export { type Problem, type ProblemOptions, toProblem } from './http/problem.js';
export { type FieldErrorsOptions, toFieldErrors } from './issue/field-errors.js';
export type { Issue, LocalizedIssue, ValidationIssueJson } from './issue/issue.js';
export { ValidationError } from './issue/validation-error.js';
export type { Locale } from './locale/accept-language.js';
export type { Diagnostic } from './localizer/diagnostic.js';
export type { Catalogs } from './localizer/layer.js';
export { currentLocale, type LocalizeOptions, localize } from './localizer/localize.js';
export { createLocalizer, type Localizer, type LocalizerOptions } from './localizer/localizer.js';
export {
  bindLocale,
  type ScopeOptions,
  setLocale,
  setLocalizer,
  withLocale,
} from './localizer/scope.js';
export type { BuiltInCode } from './registry/built-in.js';
export { defineIssue, defineLabel, defineOptions } from './registry/define.js';
export { issueRegistry } from './registry/issue-registry.js';
export type { IssueKey } from './registry/key.js';
export { registerAdapter } from './validators/adapter/register.js';
