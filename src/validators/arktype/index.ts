export { arkTypeAdapter } from './adapter.js';
export { asError } from './as-error.js';
export { fromArkType } from './from-arktype.js';
