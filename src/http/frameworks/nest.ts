import type { IncomingMessage } from 'node:http';
import { type NodeRequest, nodeFramework } from '../node-request.js';
import type { LocaleOptions } from '../options.js';
import { createScopeRunner } from '../request-scope.js';

export type { LocaleOptions } from '../options.js';
export {
  errorHandler,
  type NestErrorHandlerOptions as ErrorHandlerOptions,
} from './nest-filter.js';
export { validationPipe } from './nest-pipe.js';

// The signatures here name no type of Nest's, as those cannot be imported from CJS.

const getRaw = (request: IncomingMessage): NodeRequest => request;

/**
 * Runs the rest of each request in the user's language, on Express or Fastify.
 *
 * @example app.use(localeMiddleware({ query: 'lang' }));
 */
export function localeMiddleware<Request extends IncomingMessage>(
  options: LocaleOptions<Request> = {},
): (request: Request, response: unknown, next: () => void) => void {
  const runInScope = createScopeRunner<Request>('localeMiddleware', nodeFramework(getRaw), options);
  return (request, _response, next) => runInScope(request, next);
}
