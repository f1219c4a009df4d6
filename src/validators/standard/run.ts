import { describe } from '../../internal/arguments.js';
import { isRecord } from '../../internal/is-record.js';
import { bindLocale } from '../../localizer/scope.js';
import type { Adapter, Issue, RunContext, RunResult } from '../adapter/index.js';
import { countOmitted, withOmitted } from '../adapter/limit.js';
import { adviseOnOldValibot } from '../valibot/adapter.js';
import { adviseOnOldZod } from '../zod/adapter.js';
import { askAdapters, convertSafely, findAdapter } from './adapters.js';
import type { StandardSchema } from './schema.js';
import { fallbackAdapter } from './unregistered.js';

/** An outcome, whose issues are in the form that the caller has asked for. */
export type Outcome<Output, Found> =
  | { success: true; value: Output }
  | {
      success: false;
      issues: Found[];
      /** The number of issues that are not listed. Absent when all are listed. */
      omitted?: number;
    };

/** Far more than any form gives, and little for a server. */
const MAX_PATH_CHARS = 1_000_000;

/** The adapter for a schema, or `undefined` if it is no schema that we can run. */
export function findSchemaAdapter(schema: unknown): Adapter | undefined {
  if (!schema || (typeof schema !== 'object' && typeof schema !== 'function')) return undefined;
  const standard = (schema as Partial<StandardSchema>)['~standard'];
  if (typeof standard?.validate === 'function') {
    return findAdapter(standard.vendor) ?? fallbackAdapter;
  }
  return askAdapters((adapter) => adapter.isSchema?.(schema))?.adapter;
}

export function requireSchemaAdapter(caller: string, schema: unknown): Adapter {
  const adapter = findSchemaAdapter(schema);
  if (adapter) return adapter;
  const advice = isRecord(schema) && (adviseOnOldZod(schema) ?? adviseOnOldValibot(schema));
  if (advice) throw new TypeError(`${caller}: ${advice}`);
  throw new TypeError(
    `${caller}: expected a Standard Schema, such as a Valibot or Zod schema, not ${describe(schema)}. ` +
      'For a JSON Schema, run Ajv and pass its errors to fromAjv(). ' +
      'For another validator, call registerAdapter() first.',
  );
}

/** Validates, and hands any issues to `finish`. Gives a promise only if the validator does. */
export function run<Found>(
  caller: string,
  schema: unknown,
  input: unknown,
  context: RunContext,
  finish: (issues: Issue[]) => Found[],
  maxIssues = Infinity,
): Outcome<unknown, Found> | Promise<Outcome<unknown, Found>> {
  const adapter = requireSchemaAdapter(caller, schema);
  function settle(result: RunResult): Outcome<unknown, Found> {
    if (!result.issues) return { success: true, value: result.value };
    const limit = { maxIssues, maxPathChars: MAX_PATH_CHARS };
    const converted = convertSafely(adapter, result.issues, { input, schema }, limit);
    const omitted = countOmitted(converted);
    const issues = withOmitted(finish(converted), omitted);
    return omitted ? { success: false, issues, omitted } : { success: false, issues };
  }
  const { libraryOptions } = context;
  const result = adapter.run
    ? adapter.run(schema, input, context)
    : (schema as StandardSchema)['~standard'].validate(input, libraryOptions && { libraryOptions });
  // Without AsyncLocalStorage, as in browsers, the scope would end before the promise settles.
  return 'then' in result ? Promise.resolve(result).then(bindLocale(settle)) : settle(result);
}
