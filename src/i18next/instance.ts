import { isRecord } from '../internal/is-record.js';
import { parseTag, type Tag } from '../locale/tag.js';

/** Any i18next instance. Its own types change with each major, so this names next to nothing. */
export interface I18nextInstance {
  readonly options: object;
  readonly services: object;
}

/** The parts of an instance that we read. Most exist only once `init` was called. */
export interface Instance {
  readonly options: {
    readonly defaultNS?: string | readonly string[] | false;
    readonly fallbackNS?: string | readonly string[] | false;
    readonly fallbackLng?: unknown;
    readonly supportedLngs?: readonly string[] | false;
    readonly keySeparator?: string | false;
    readonly nsSeparator?: string | false;
    readonly pluralSeparator?: string;
    readonly joinArrays?: string | false;
    readonly interpolation?: Interpolation;
  };
  readonly services: Partial<Services>;
  exists(key: string, options: object): boolean;
  t(key: string, options: object): unknown;
}

export type Variables = Record<string, unknown>;

interface Interpolation {
  readonly prefix?: string;
  readonly suffix?: string;
  readonly alwaysFormat?: boolean;
  readonly defaultVariables?: Readonly<Variables>;
}

export type Format = (value: unknown, language: string, options: Variables) => unknown;

export interface Interpolator {
  readonly nestingRegexp: RegExp;
  format(value: unknown, format: string | undefined, language: string, options: Variables): unknown;
  interpolate(text: string, variables: Variables, language: string, options: object): string;
  nest(text: string, render: (key: string, options: Variables) => string, options: object): string;
}

export interface Connector {
  readonly backend: unknown;
  /** By `language|namespace`. A negative number marks a load that failed for good. */
  readonly state: Record<string, number | undefined>;
  reload(languages: string[], namespaces: string[], done: (errors: unknown) => void): void;
  /** Records the end of a read, and tells those who wait for it. */
  loaded(name: string, error: unknown): void;
}

interface Services {
  resourceStore: Store;
  i18nFormat: unknown;
  languageUtils: {
    getFallbackCodes(fallbacks: unknown, code?: string): readonly string[];
    toResolveHierarchy(code: string, fallbacks: readonly string[]): string[];
  };
  interpolator: Interpolator;
  formatter: { formats?: Record<string, Format> };
  backendConnector: Connector;
}

export interface Store {
  readonly data: Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;
  on(event: string, listener: () => void): void;
}

export function isInstance(value: unknown): value is Instance {
  return isRecord(value) && typeof value.getFixedT === 'function' && isRecord(value.services);
}

/** The tag of one of i18next's language codes. `dev` looks like a tag, but names no language. */
export function parseLanguageCode(code: string): Tag | undefined {
  return code === 'dev' ? undefined : parseTag(code);
}

/** The namespaces to read, best first. */
export function listNamespaces({ options }: Instance, ns: string | undefined): string[] {
  const names = [ns ?? options.defaultNS, options.fallbackNS].flat();
  return [...new Set(names.filter((name) => typeof name === 'string'))];
}

/** The instance's `fallbackLng`, for users of `language` or for all. */
export function fallbackCodes({ options, services }: Instance, language?: string): string[] {
  try {
    return [...(services.languageUtils?.getFallbackCodes(options.fallbackLng, language) ?? [])];
  } catch {
    return []; // It is a function, and expects a language that it did not get.
  }
}
