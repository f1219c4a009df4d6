import type { IncomingMessage } from 'node:http';
import type { Localizer } from 'valingo';

export { default as shipped } from 'valingo/locales';
export { loadCatalogs } from 'valingo/node';
export declare const app: Localizer;
export declare const myTexts: Record<string, Record<string, string> | undefined>;
export declare const request: IncomingMessage;
export declare function signIn(request: IncomingMessage): Promise<{ language: string }>;
export declare function job(): void;
export declare const queue: (() => void)[];
export declare const logger: {
  info(fields: object, message: string): void;
  warn(error: unknown): void;
};
export declare const TEXTS_URL: string;
export declare const brokenTranslations: {
  inc(labels: Partial<Record<'rule' | 'locale' | 'code', string>>): void;
};
