import type { Express } from 'express';

export { default as shipped } from 'valingo/locales';
export declare const app: Express;
