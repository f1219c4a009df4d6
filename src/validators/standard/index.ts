export { fromStandard } from './from-standard.js';
export { type LocalizedSchema, localized } from './localized.js';
export type { ValidateOptions } from './options.js';
export { type ValidationResult, validate, validateSync } from './validate.js';
