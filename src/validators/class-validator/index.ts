export { classValidatorAdapter } from './adapter.js';
export { asError } from './as-error.js';
export { fromClassValidator } from './from-class-validator.js';
