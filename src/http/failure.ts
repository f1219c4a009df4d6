import { toFields } from '../internal/is-record.js';
import type { Issue } from '../issue/issue.js';
import { UNSEEN } from '../validators/adapter/index.js';
import { countOmitted, withOmitted } from '../validators/adapter/limit.js';
import { askAdapters, convertSafely } from '../validators/standard/adapters.js';
import { fromStandard } from '../validators/standard/from-standard.js';
import { type ProblemShape, toLimit } from './problem.js';
import type { RequestParts } from './request-parts.js';

/** An error that can be answered with a problem. */
export interface RequestFailure {
  /** Whether the framework found it in the request. The app's own code may have checked any data. */
  fromRequest: boolean;
  /**
   * Converts as many issues as a problem of this shape can list. It is a step of its own, as some
   * frameworks first ask only whether an error is ours.
   */
  read(parts: RequestParts, shape: ProblemShape): readonly Issue[];
}

/** Stands for a body that is not JSON, which is answered with 400. */
export const MALFORMED_BODY: readonly Issue[] = [{ code: 'body.malformed', path: '' }];

export const MALFORMED: RequestFailure = { fromRequest: true, read: () => MALFORMED_BODY };

/** A client can show nothing for a problem with no issue, as from `new ValidationError([])`. */
export function readFailure(
  failure: RequestFailure,
  parts: RequestParts,
  shape: ProblemShape,
): readonly Issue[] {
  const issues = failure.read(parts, shape);
  return issues.length + countOmitted(issues) > 0 ? issues : [{ code: 'invalid', path: '' }];
}

export function isServerFault(error: object): boolean {
  const { status, statusCode, output, serialization, validationContext, validation } =
    toFields(error);
  // Fastify sets this on what a response's serializer throws.
  if (serialization) return true;
  // It also gives 500 to whatever a route's validator throws, a ZodError too.
  if (validationContext && !Array.isArray(validation)) return false;
  // The last is where Boom keeps its status.
  return [status, statusCode, toFields(output).statusCode].some(
    (code) => typeof code === 'number' && code >= 500,
  );
}

/** The failure of a Standard Schema that a framework ran on `input`, a part of the request. */
export function toStandardFailure(issues: readonly unknown[], input: unknown): RequestFailure {
  return {
    fromRequest: true,
    read(_parts, shape) {
      const found = askAdapters((adapter) =>
        issues.every((issue) => adapter.isIssue?.(toFields(issue))),
      );
      if (!found) return fromStandard(issues as never, input);
      const context = { input: input === undefined ? UNSEEN : input };
      const converted = convertSafely(found.adapter, issues, context, toLimit(shape));
      return withOmitted(converted, countOmitted(converted) + countOmitted(issues));
    },
  };
}
