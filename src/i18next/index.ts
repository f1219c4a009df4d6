export { type I18nextLocalizer, i18nextLocalizer } from './localizer.js';
export type { I18nextOptions } from './options.js';
