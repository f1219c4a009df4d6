import { Ajv, ValidationError } from 'ajv';
import { INPUTS } from '../cases.js';
import { buildSchemas } from '../json-schemas.js';

export const hasNoValidate = true;

export const inputs = { deep: () => INPUTS.deep(1000, 10_000) };

export const schemas = buildSchemas((schema) =>
  new Ajv({ allErrors: true, validateSchema: false }).compile(schema),
);

export function fail(check, input) {
  check(input);
  const error = new ValidationError(check.errors);
  check.errors = null;
  return error;
}
