import type { Issue } from '../issue/issue.js';
import type { ParamFormat } from '../message/param-types.js';

/** What a key says, as plain data. */
export interface KeyDefinition {
  readonly code: string;
  /** The source text, in ICU MessageFormat. */
  readonly message: string;
  /** The language of `message`. The default is `en`. */
  readonly language: string;
  /** Tells a translator where and why the message appears. */
  readonly description?: string | undefined;
  /** Tells a translator what each param means. */
  readonly params: Readonly<Record<string, string | undefined>>;
  /** How each param is formatted, by param name. */
  readonly formats?: Readonly<Record<string, ParamFormat | undefined>> | undefined;
}

/** The part of a key that rendering needs. */
export type KeySource = Pick<KeyDefinition, 'code' | 'message' | 'language' | 'formats'>;

/**
 * The argument list for `Params`, followed by `Rest`. For a key with no params, it is only `Rest`.
 */
export type WithParams<Params, Given, Rest extends unknown[] = []> = [keyof Params] extends [never]
  ? Rest
  : Record<never, never> extends Params
    ? [params: Given, ...Rest] | Rest
    : [params: Given, ...Rest];

/** A registered definition of an issue, typed by the params that its message needs. */
export interface IssueKey<Params = Record<string, unknown>, Code extends string = string>
  extends KeyDefinition {
  /** The unique name of the key, such as `booking.seatsLeft`. */
  readonly code: Code;
  /**
   * Creates an issue. Use it for a rule that you check outside a schema.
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
