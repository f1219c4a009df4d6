import { Compile } from 'typebox/compile';
import { Settings } from 'typebox/system';
import { INPUTS, POSTCODES } from '../cases.js';
import { buildSchemas } from '../json-schemas.js';

export { typeBoxAdapter as adapter } from 'valingo/typebox';

export const inputs = { choices: () => INPUTS.choices(500), longKeys: () => INPUTS.longKeys(200) };

// With 8,000 options, TypeBox overflows the stack as it compiles.
export const schemas = buildSchemas(
  (schema) => {
    // By default it stops at 8 errors.
    Settings.Set({ maxErrors: 1_000_000 });
    return Compile(schema);
  },
  POSTCODES.slice(0, 1000),
);

/** The error of `Assert`, which takes no compiled schema. */
export const fail = (compiled, input) =>
  new Error('Assert', { cause: { source: 'Assert', errors: compiled.Errors(input) } });
