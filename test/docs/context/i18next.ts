import type { Express } from 'express';

export { default as i18next } from 'i18next';
export { default as HttpBackend } from 'i18next-http-backend';
export { i18nextLocalizer } from 'valingo/i18next';
export { default as shipped } from 'valingo/locales';
export declare const app: Express;
