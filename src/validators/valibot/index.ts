export { asMessage } from './as-message.js';
export { fromValibot } from './from-valibot.js';
