export { typeBoxAdapter } from './adapter.js';
export { asMessage } from './as-message.js';
export { fromTypeBox } from './from-typebox.js';
