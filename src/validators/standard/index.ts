export { type LocalizedSchema, localized } from './localized.js';
export type { ValidationResult } from './run.js';
export { validate } from './validate.js';
