export { type I18nextLocalizer, type I18nextOptions, i18nextLocalizer } from './localizer.js';
