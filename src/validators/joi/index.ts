export { joiAdapter } from './adapter.js';
export { asError } from './as-error.js';
export { fromJoi } from './from-joi.js';
