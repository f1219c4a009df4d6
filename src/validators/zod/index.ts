export { asError, asIssue } from './attach.js';
export { fromZod } from './from-zod.js';
