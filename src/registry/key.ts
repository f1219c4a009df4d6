import type { Issue } from '../issue/issue.js';
import type { ParamFormat } from '../message/param-types.js';

/** What a key says, as plain data. */
export interface KeyDefinition {
  readonly code: string;
  /** The source text, in ICU MessageFormat. */
  readonly message: string;
  /** The language of `message`. It is `en` for a key that names none. */
  readonly language: string;
  /** Tells a translator where and why the message appears. */
  readonly description?: string | undefined;
  /** Tells a translator what each param means. */
  readonly params: Readonly<Record<string, string | undefined>>;
  readonly formats?: Readonly<Record<string, ParamFormat | undefined>> | undefined;
}

/** The part of a key that rendering needs. */
export type KeySource = Pick<KeyDefinition, 'code' | 'message' | 'language' | 'formats'>;

/** The arguments that pass `Params`, followed by `Rest`. A key with no params takes none. */
export type WithParams<Params, Given, Rest extends unknown[] = []> = [keyof Params] extends [never]
  ? Rest
  : Record<never, never> extends Params
    ? [params: Given, ...Rest] | Rest
    : [params: Given, ...Rest];

/** A registered definition of an issue, typed by the params that its message needs. */
export interface IssueKey<Params = Record<string, unknown>, Code extends string = string>
  extends KeyDefinition {
  readonly code: Code;
  /**
   * Makes an issue, for a rule outside any schema.
   *
   * @example seatsLeft.create({ left: 3 }, 'seats')
   */
  create(...args: WithParams<Params, Params, [path?: string]>): Issue;
  /** Carries the type of the params, and is never set. */
  readonly '~params'?: Params;
}

export function createKey(definition: KeyDefinition): IssueKey {
  const { code } = definition;
  return Object.freeze({
    ...definition,
    create: (first?: object | string, path?: string): Issue =>
      typeof first === 'object'
        ? { code, path: path ?? '', params: first }
        : { code, path: first ?? path ?? '' },
  });
}
