import { assertOptions } from '../../internal/arguments.js';
import type { ValidationIssueJson } from '../../issue/issue.js';
import { splitPath } from '../../issue/path.js';
import { LOCALIZE_TYPES, localize } from '../../localizer/localize.js';
import { assertLocalizer } from '../../localizer/localizer.js';
import { type KeyPath, valueAt } from '../adapter/index.js';
import { withOmitted } from '../adapter/limit.js';
import { VENDOR } from './localized-adapter.js';
import { toLocalizeOptions, type ValidateOptions } from './options.js';
import { requireSchemaAdapter, run } from './run.js';
import type {
  AdaptedOutput,
  InferInput,
  InferOutput,
  OldZodSchema,
  StandardResult,
  StandardSchema,
} from './schema.js';
import type { ValidationResult } from './validate.js';

interface StandardLocalizedIssue extends Omit<ValidationIssueJson, 'path'> {
  /** A list of keys, as Standard Schema asks. */
  path: KeyPath;
  /** Tells an error handler, which sees no schema, whose issue this is. */
  vendor: 'valingo';
}

/** A Standard Schema whose issues are localized. */
export type LocalizedSchema<Input, Output> = StandardSchema<Input, Output, StandardLocalizedIssue>;

/**
 * Wraps a schema so that its issues are in the language of the current scope. Use it for tRPC,
 * Hono's validator and form libraries. It is synchronous if the schema is.
 *
 * @example procedure.input(localized(Booking))
 */
export function localized<Schema extends StandardSchema>(
  schema: Schema,
  options?: ValidateOptions,
): LocalizedSchema<InferInput<Schema>, InferOutput<Schema>>;
/** Also accepts a schema of Zod before 3.24. */
export function localized<Input, Output>(
  schema: OldZodSchema<Input, Output>,
  options?: ValidateOptions,
): LocalizedSchema<Input, Output>;
/** Also accepts any other schema that a registered adapter can run. */
export function localized<Schema extends object>(
  schema: Schema,
  options?: ValidateOptions,
): LocalizedSchema<AdaptedOutput<Schema>, AdaptedOutput<Schema>>;
export function localized(
  schema: unknown,
  options: ValidateOptions = {},
): LocalizedSchema<unknown, unknown> {
  requireSchemaAdapter('localized', schema);
  const rest = toLocalizeOptions('localized', options);
  assertOptions('localized', rest, LOCALIZE_TYPES);
  assertLocalizer('localized', options.localizer);
  return {
    '~standard': {
      // Keeps what else the vendor offers here, such as `jsonSchema`.
      ...(schema as Partial<StandardSchema>)['~standard'],
      version: 1,
      vendor: VENDOR,
      validate(input, vendorOptions) {
        const context = { mode: 'auto', libraryOptions: vendorOptions?.libraryOptions } as const;
        const result = run(
          'localized',
          schema,
          input,
          context,
          (issues) => localize(issues, rest),
          options.maxIssues,
        );
        return 'then' in result
          ? result.then((settled) => toStandard(settled, input))
          : toStandard(result, input);
      },
    },
  };
}

function toStandard(
  result: ValidationResult<unknown>,
  input: unknown,
): StandardResult<unknown, StandardLocalizedIssue> {
  if (result.success) return { value: result.value };
  const issues = result.issues.map(
    (issue): StandardLocalizedIssue => ({
      ...issue,
      path: toKeyPath(issue.path, input),
      vendor: VENDOR,
    }),
  );
  return { issues: withOmitted(issues, result.omitted ?? 0) };
}

/** Form libraries expect a place in a list to be a number. */
function toKeyPath(path: string, input: unknown): KeyPath {
  let parent = input;
  return splitPath(path).map((name) => {
    const key = Array.isArray(parent) && /^\d+$/.test(name) ? Number(name) : name;
    parent = valueAt(parent, [key]);
    return key;
  });
}
