import { isRecord, toFields } from '../internal/is-record.js';
import { ValidationError } from '../issue/validation-error.js';
import type { Adapter } from '../validators/adapter/index.js';
import { ajvAdapter } from '../validators/ajv/adapter.js';
import { convertSafely, findAdapter } from '../validators/standard/adapters.js';
import { typeBoxAdapter } from '../validators/typebox/adapter.js';
import { convertTypeBox } from '../validators/typebox/from-typebox.js';
import { zodAdapter } from '../validators/zod/adapter.js';
import { isServerFault, type RequestFailure } from './failure.js';
import { toLimit } from './problem.js';
import { getFastifyPart, type RequestParts } from './request-parts.js';
import { toZodIssue } from './zod-provider.js';

/** The part of Fastify's request that we use. Fastify 3 has neither of the last two. */
interface RouteRequest extends RequestParts {
  headers: { 'content-type'?: string | undefined };
  routeOptions?: { schema?: unknown };
  getValidationFunction?(part: never): unknown;
}

/** Marks the errors of fastify-type-provider-zod, which have the shape of Ajv's. */
const FROM_ZOD = /* @__PURE__ */ Symbol.for('ZodFastifySchemaValidationError');

/** A route holds a bare schema of TypeBox, where the registered adapter expects a compiled one. */
const bareTypeBoxAdapter: Adapter = {
  vendor: 'typebox',
  convert: (errors, context) => convertTypeBox(errors, { ...context, schema: context.schema }),
};

/** The failure of a Fastify route's schema, if it ran on Ajv or on a type provider that we know. */
export function findRouteFailure(
  error: unknown,
  request: RouteRequest,
): RequestFailure | undefined {
  const { validation, validationContext: part } = toFields(error);
  if (typeof part !== 'string' || !Array.isArray(validation)) return undefined;
  // The app's `schemaErrorFormatter` has made the error, and may have decided otherwise.
  if (error instanceof ValidationError || isServerFault(error as object)) return undefined;
  const input = getFastifyPart(request, part);
  const failWith = (adapter: Adapter, errors: unknown[], schema: unknown): RequestFailure => ({
    fromRequest: true,
    read: (_parts, shape) => convertSafely(adapter, errors, { input, schema }, toLimit(shape)),
  });

  // A body may have a schema, and so a validator, for each media type.
  const [type = ''] = request.headers['content-type']?.toLowerCase().split(/[;\s]/) ?? [];
  const validators = request.getValidationFunction?.(part as never);
  const compiled = isRecord(validators) ? validators[type] : validators;
  if (typeof compiled === 'function' && 'schema' in compiled) {
    return failWith(findAdapter('ajv') ?? ajvAdapter, validation, compiled);
  }

  const declared = toFields(request.routeOptions?.schema)[part];
  const schema = toFields(toFields(toFields(declared).content)[type]).schema ?? declared;
  const first = toFields(validation[0]);
  if (FROM_ZOD in first) {
    const issues = validation.map((each) => toZodIssue(each, input, schema));
    return failWith(findAdapter('zod') ?? zodAdapter, issues, schema);
  }
  return typeBoxAdapter.isIssue?.(first)
    ? failWith(bareTypeBoxAdapter, validation, schema)
    : undefined;
}
