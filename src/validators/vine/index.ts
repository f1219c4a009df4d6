export { vineAdapter } from './adapter.js';
export { asError } from './as-error.js';
export { fromVine } from './from-vine.js';
