import { UNSEEN } from '../validators/adapter/index.js';

/** The parts of a request that a schema may have validated. */
export interface RequestParts {
  /** The parsed body. */
  body?: unknown;
  /** The parsed query string. */
  query?: unknown;
  /** The route parameters. */
  params?: unknown;
  /** The request headers. */
  headers?: unknown;
}

/** The part that the `validationContext` of a Fastify error names. */
export function getFastifyPart(parts: RequestParts, name: unknown): unknown {
  const { [(name === 'querystring' ? 'query' : name) as keyof RequestParts]: part = UNSEEN } =
    parts;
  return part;
}
