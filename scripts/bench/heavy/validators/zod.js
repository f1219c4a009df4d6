import * as z from 'zod';
import { buildSchemas } from '../zod-schemas.js';

export { inputs } from '../zod-schemas.js';

export const schemas = buildSchemas(z);

export const fail = (schema, input) => schema.safeParse(input).error;
