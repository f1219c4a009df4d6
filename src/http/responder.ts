import { getScopeState } from '../localizer/scope.js';
import { invokeOrSkip } from './callbacks.js';
import { MALFORMED_BODY, type RequestFailure, readFailure } from './failure.js';
import {
  assertErrorHandlerOptions,
  type ErrorHandlerOptions,
  pickLocalizeOptions,
} from './options.js';
import { type Problem, renderProblem } from './problem.js';
import { type ProblemResponse, type ResponseHeaders, toResponse } from './problem-response.js';
import type { RequestParts } from './request-parts.js';
import {
  type Carrier,
  createScopeReader,
  type Framework,
  type RequestScope,
  SCOPE,
} from './request-scope.js';
import { findFailure } from './thrown.js';

/** The steps of an error handler, for frameworks that take them one at a time. */
interface Responder<Request> {
  /** The failure to answer, if any. `known` is one that only the framework's file can recognize. */
  find(error: unknown, known?: RequestFailure): RequestFailure | undefined;
  /** For a transport with an error format of its own. */
  render(failure: RequestFailure, request: Request, parts: RequestParts): Problem;
  /** Also removes from `earlier` the headers that would be wrong for a problem. */
  respond(
    failure: RequestFailure,
    request: Request,
    parts?: RequestParts,
    earlier?: ResponseHeaders,
  ): ProblemResponse;
}

export function createResponder<Request>(
  caller: string,
  framework: Framework<Request>,
  options: ErrorHandlerOptions<Request>,
): Responder<Request> {
  assertErrorHandlerOptions(caller, options);
  const { localizer, timeZone, shouldHandle } = options;
  const usual = { ...options };
  const malformed = { ...options, status: 400 };
  const localizeOptions = pickLocalizeOptions(options);
  const readScope = createScopeReader(caller, framework, options, invokeOrSkip);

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

  function renderIn(scope: RequestScope, failure: RequestFailure, parts: RequestParts) {
    const issues = readFailure(failure, parts, usual);
    const shape = issues === MALFORMED_BODY ? malformed : usual;
    return getScopeState().storage.run(scope, () => renderProblem(issues, shape, localizeOptions));
  }

  return {
    find(error, failure = findFailure(error)) {
      if (!failure || !shouldHandle) return failure;
      const { fromRequest } = failure;
      // Only a function that fails gives `undefined` here.
      const isWanted = invokeOrSkip(
        caller,
        'shouldHandle',
        () => shouldHandle(error, { fromRequest }) || false,
      );
      return isWanted === false ? undefined : failure;
    },

    render: (failure, request, parts) => renderIn(findScope(request), failure, parts).problem,

    respond(failure, request, parts = {}, earlier = undefined) {
      const scope = findScope(request);
      const { problem, titleLanguage } = renderIn(scope, failure, parts);
      return toResponse(problem, titleLanguage, scope.vary, earlier);
    },
  };
}

/**
 * Returns a function that converts a validation error to a localized response. For any other error,
 * that function returns `undefined`. `parts` helps to distinguish a missing field from a wrong one.
 * The `Vary` header of `response` is kept, and its headers that would be wrong for a problem are
 * removed.
 *
 * @example const answer = handle(error, request, { body }, response);
 */
export function createErrorHandler<Request>(
  caller: string,
  framework: Framework<Request>,
  options: ErrorHandlerOptions<Request> = {},
): (
  error: unknown,
  request: Request,
  parts?: RequestParts,
  response?: ResponseHeaders,
) => ProblemResponse | undefined {
  const { find, respond } = createResponder(caller, framework, options);
  return (error, request, parts, response) => {
    const failure = find(error);
    return failure && respond(failure, request, parts, response);
  };
}
