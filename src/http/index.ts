export { nodeFramework } from './node-request.js';
export type { ErrorHandlerOptions, LocaleOptions } from './options.js';
export type { ProblemResponse, ResponseHeaders } from './problem-response.js';
export { type ReadProblemOptions, readProblem } from './read-problem.js';
export type { RequestParts } from './request-parts.js';
export { createScopeRunner, type Framework } from './request-scope.js';
export { createErrorHandler } from './responder.js';
