export { fromAjv } from './from-ajv.js';
