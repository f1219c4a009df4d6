export { yupAdapter } from './adapter.js';
export { asMessage } from './as-message.js';
export { fromYup } from './from-yup.js';
