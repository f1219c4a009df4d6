import { isRecord, toFields } from '../internal/is-record.js';
import { ValidationError } from '../issue/validation-error.js';
import { type Adapter, valueAt } from '../validators/adapter/index.js';
import { ajvAdapter } from '../validators/ajv/adapter.js';
import { convertSafely, findAdapter } from '../validators/standard/adapters.js';
import { typeBoxAdapter } from '../validators/typebox/adapter.js';
import { convertTypeBox } from '../validators/typebox/from-typebox.js';
import { zodAdapter } from '../validators/zod/adapter.js';
import { type Failure, isServerFault } from './failure.js';
import { toLimit } from './problem.js';
import { getFastifyPart, type RequestParts } from './request-parts.js';

/** The part of Fastify's request that we use. Fastify 3 has neither of the last two. */
interface RouteRequest extends RequestParts {
  headers: { 'content-type'?: string | undefined };
  routeOptions?: { schema?: unknown };
  getValidationFunction?(part: never): unknown;
}

/** Marks the errors of fastify-type-provider-zod, which have the shape of Ajv's. */
const FROM_ZOD = /* @__PURE__ */ Symbol.for('ZodFastifySchemaValidationError');

/** How many slashes to expect in one key, at most. Each try costs the length of the key. */
const MAX_SLASHES = 16;

/** A route holds a bare schema of TypeBox, where the registered adapter expects a compiled one. */
const bareTypeBoxAdapter: Adapter = {
  vendor: 'typebox',
  convert: (errors, context) => convertTypeBox(errors, { ...context, schema: context.schema }),
};

/** The failure of a Fastify route's schema, if it ran on Ajv or on a type provider that we know. */
export function findRouteFailure(error: unknown, request: RouteRequest): Failure | undefined {
  const { validation, validationContext: part } = toFields(error);
  if (typeof part !== 'string' || !Array.isArray(validation)) return undefined;
  // The app's `schemaErrorFormatter` has made the error, and may have decided otherwise.
  if (error instanceof ValidationError || isServerFault(error as object)) return undefined;
  const input = getFastifyPart(request, part);
  const failWith = (adapter: Adapter, errors: unknown[], schema: unknown): Failure => ({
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
    const issues = validation.map((each) => toZodIssue(each, input));
    return failWith(findAdapter('zod') ?? zodAdapter, issues, schema);
  }
  return typeBoxAdapter.isIssue?.(first)
    ? failWith(bareTypeBoxAdapter, validation, schema)
    : undefined;
}

/** Before version 5, the provider kept Zod's issue. Now it keeps the fields, and joins the path. */
function toZodIssue(error: unknown, input: unknown): unknown {
  const { keyword, message, instancePath, params } = toFields(error);
  let path: (string | number)[] | undefined;
  return (
    toFields(params).issue ?? {
      ...toFields(params),
      code: keyword,
      message,
      // Split only for the issues that are listed.
      get path() {
        path ??= splitKeys(String(instancePath), input);
        return path;
      },
    }
  );
}

/** The provider escapes no slash, so the input tells where a key ends, and which is an index. */
function splitKeys(joined: string, input: unknown): (string | number)[] {
  const steps = joined === '/' ? [] : joined.slice(1).split('/');
  const keys: (string | number)[] = [];
  for (let start = 0, parent = input; start < steps.length; ) {
    const length = countSteps(steps.slice(start, start + MAX_SLASHES + 1), parent);
    const key = steps.slice(start, start + length).join('/');
    keys.push(Array.isArray(parent) && /^\d+$/.test(key) ? Number(key) : key);
    parent = valueAt(parent, [key]);
    start += length;
  }
  return keys;
}

/** How many of these steps make the next key. */
function countSteps(steps: string[], parent: unknown): number {
  if (!isRecord(parent)) return 1;
  const last = steps.findLastIndex((_, end) =>
    Object.hasOwn(parent, steps.slice(0, end + 1).join('/')),
  );
  return Math.max(last + 1, 1);
}
