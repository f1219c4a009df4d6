import type { Issue } from '../issue/issue.js';
import { TAG_SHAPE } from '../locale/tag.js';
import { getScopeState } from '../localizer/scope.js';
import { assertErrorHandlerOptions, type ErrorHandlerOptions } from './options.js';
import { type Problem, renderProblem } from './problem.js';
import {
  type Carrier,
  createScopeReader,
  type Framework,
  type RequestScope,
  SCOPE,
} from './request-scope.js';
import { MALFORMED_BODY } from './thrown.js';

/** A problem response, for an adapter to send. */
export interface ProblemResponse {
  status: number;
  headers: Record<string, string>;
  body: string;
}

/** `vary` is what the response has in that header so far. */
export type Responder<Request> = (
  issues: readonly Issue[],
  request: Request,
  vary?: unknown,
) => ProblemResponse;

export function createResponder<Request>(
  caller: string,
  framework: Framework<Request>,
  options: ErrorHandlerOptions<Request>,
): Responder<Request> {
  assertErrorHandlerOptions(caller, options);
  const { status, type, maxIssues, form, localizer, timeZone } = options;
  const usual = { status, type, maxIssues };
  const malformed = { ...usual, status: 400 };
  const inForm = form === undefined ? undefined : { form };
  const readScope = createScopeReader(caller, framework, options);

  function findScope(request: Request): RequestScope {
    const opened = (framework.carrier(request) as Carrier)[SCOPE];
    if (!opened) return readScope(request);
    if ((opened.localizer || !localizer) && (opened.timeZone || !timeZone)) return opened;
    const own = readScope(request);
    return {
      ...opened,
      localizer: opened.localizer ?? own.localizer,
      timeZone: opened.timeZone ?? own.timeZone,
    };
  }

  return (issues, request, vary) => {
    const scope = findScope(request);
    const { problem, titleLanguage } = getScopeState().storage.run(scope, () =>
      renderProblem(issues, issues === MALFORMED_BODY ? malformed : usual, inForm),
    );
    const headers: ProblemResponse['headers'] = {
      'content-type': 'application/problem+json; charset=utf-8',
      vary: addToVary(vary, scope.vary),
    };
    const languages = listLanguages(problem, titleLanguage);
    if (languages) headers['content-language'] = languages;
    return { status: problem.status, headers, body: JSON.stringify(problem) };
  };
}

function listLanguages({ errors }: Problem, titleLanguage: string | undefined): string {
  const used = new Set([titleLanguage]);
  for (const { usedLanguage } of errors) used.add(usedLanguage);
  // An issue that another service localized names its own language, which may be any text.
  return [...used].filter((tag) => typeof tag === 'string' && TAG_SHAPE.test(tag)).join(', ');
}

function addToVary(current: unknown, added: readonly string[]): string {
  if (!current && added.length === 1) return added[0] as string;
  const names = new Map<string, string>();
  for (const part of [...String(current ?? '').split(','), ...added]) {
    const name = part.trim();
    if (name && !names.has(name.toLowerCase())) names.set(name.toLowerCase(), name);
  }
  return names.has('*') ? '*' : [...names.values()].join(', ');
}
