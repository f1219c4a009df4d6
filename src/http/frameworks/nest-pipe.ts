import { appendKey } from '../../issue/path.js';
import { ValidationError } from '../../issue/validation-error.js';
import { NO_VALUE } from '../../validators/input.js';
import { fromStandard } from '../../validators/standard/from-standard.js';
import { findProps, requireProps } from '../../validators/standard/props.js';
import type { OldZodSchema, StandardSchema } from '../../validators/standard/schema.js';

/** The part of Nest's `ArgumentMetadata` that we use. */
interface Parameter {
  type: string;
  data?: unknown;
  schema?: unknown;
}

/**
 * Gives a pipe that checks a parameter against a Standard Schema, and throws a `ValidationError`.
 * Without `schema`, it uses the one in the parameter's decorator, as in `@Body({ schema })`.
 *
 * @example create(@Body(validationPipe(Booking)) booking: Booking) {}
 */
export function validationPipe(...given: [schema?: StandardSchema | OldZodSchema]): {
  transform(value: unknown, parameter: Parameter): Promise<unknown>;
} {
  // A schema that is `undefined`, as from an import cycle, must not turn validation off.
  const own = given.length > 0 ? requireProps('validationPipe', given[0]) : undefined;
  return {
    async transform(value, { type, data, schema }) {
      const standard = own ?? findProps(schema);
      if (!standard) return value;
      const result = await standard.validate(value);
      if (!result.issues) return result.value;

      const input = value === undefined ? NO_VALUE : value;
      const issues = fromStandard(result.issues, input, standard.vendor);
      // `@Query('page')` gives the pipe one field, which the paths must start with.
      if (type !== 'custom' && typeof data === 'string') {
        const field = appendKey(undefined, data);
        for (const issue of issues) issue.path = issue.path ? `${field}.${issue.path}` : field;
      }
      throw new ValidationError(issues);
    },
  };
}
