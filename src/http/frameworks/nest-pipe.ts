import { appendKey } from '../../issue/path.js';
import { ValidationError } from '../../issue/validation-error.js';
import { findSchemaAdapter, requireSchemaAdapter, run } from '../../validators/standard/run.js';

/** The pipe cannot see the filter's `maxIssues`, so this leaves room above its default of 100. */
const MAX_ISSUES = 1000;

/** The part of Nest's `ArgumentMetadata` that we use. */
interface Parameter {
  type: string;
  data?: unknown;
  schema?: unknown;
}

/**
 * Returns a pipe that validates a parameter as `validate` does. It throws a `ValidationError` for
 * invalid input. Without `schema`, it uses the schema in the parameter's decorator, as in
 * `@Body({ schema })`.
 *
 * @example create(@Body(validationPipe(Booking)) booking: Booking) {}
 */
export function validationPipe(...given: [schema?: object]): {
  transform(value: unknown, parameter: Parameter): Promise<unknown>;
} {
  // A schema that is `undefined`, as from an import cycle, must not turn validation off.
  if (given.length > 0) requireSchemaAdapter('validationPipe', given[0]);
  return {
    async transform(value, { type, data, schema: declared }) {
      const [schema = declared] = given;
      if (!findSchemaAdapter(schema)) return value;
      const result = await run(
        'validationPipe',
        schema,
        value,
        { mode: 'async' },
        (found) => found,
        MAX_ISSUES,
      );
      if (result.success) return result.value;

      const { issues } = result;
      // `@Query('page')` gives the pipe one field, which the paths must start with.
      if (type !== 'custom' && typeof data === 'string') {
        const field = appendKey(undefined, data);
        for (const issue of issues) issue.path = issue.path ? `${field}.${issue.path}` : field;
      }
      throw new ValidationError(issues);
    },
  };
}
