import type { Issue } from '../../issue/issue.js';

/**
 * Connects a validator to valingo. `Raw` is the type of the validator's own issues. Only `vendor`
 * and `convert` are required. The other members support more ways to use the validator.
 *
 * @example
 * registerAdapter({
 *   vendor: 'acme',
 *   convert: (issues) =>
 *     issues.map(({ rule, path }) => toIssue(findRule(CODES, rule) ?? INVALID, toPath(path))),
 *   readError: (error) => (error instanceof AcmeError ? error.issues : undefined),
 * });
 */
export interface Adapter<Raw = unknown, Schema = unknown> {
  /** The validator's `~standard.vendor`, or else the name of its package. */
  readonly vendor: string;
  /**
   * Converts raw issues to valingo issues, in order. The raw issues come from `run` (or else
   * `~standard.validate`), come from `readError`, or passed `isIssue`. The result must not contain
   * the submitted value.
   */
  convert(issues: readonly Raw[], context: ConvertContext<Schema>): Issue[];
  /**
   * For error handlers. Returns the raw issues of the validator's error, or `undefined` for any
   * other error. Read `message` only of your own errors: Zod computes it on demand, and slowly.
   */
  readError?(error: object): readonly Raw[] | undefined;
  /**
   * Returns the path of an issue as a list of keys. An error handler then passes the part of the
   * request that best matches the paths to `convert`, as `input`. That is a guess, so omit this
   * member if you can.
   */
  readPath?(issue: Raw): readonly PropertyKey[];
  /**
   * Returns whether an issue comes from this validator. Used by `fromStandard` and Hono's hook,
   * which do not have the schema.
   */
  isIssue?(issue: object): boolean;
  /** Returns whether a schema without `~standard` belongs to this validator. Requires `run`. */
  isSchema?(schema: object): boolean;
  /**
   * Validates instead of `~standard.validate`. Use it if that is missing or gives too little
   * detail. For invalid input, return the issues. A thrown error, for example from a callback in
   * the schema, reaches the app.
   */
  run?(
    schema: Schema,
    input: unknown,
    context: RunContext,
  ): RunResult<Raw> | Promise<RunResult<Raw>>;
}

export interface ConvertContext<Schema = unknown> {
  /** The validated input, or `UNSEEN` if it is not known. Read it with `valueAt`. */
  readonly input: unknown;
  /** The schema. Present only if valingo has just run it to get these issues. */
  readonly schema?: Schema | undefined;
  /**
   * Present if only the first issues will be listed. Call it before you convert an issue, with all
   * issues converted so far. If it returns `true`, skip that issue: it is now counted as omitted.
   * `count` is the number of issues that you skip, 1 by default.
   */
  readonly omitIfFull?: ((converted: readonly Issue[], count?: number) => boolean) | undefined;
}

export interface RunContext {
  /**
   * Whether the caller accepts a promise. `sync` is from `validateSync`, where a promise is an
   * error. `async` is from `validate` or a pipe. `auto` is from `localized`: return a promise only
   * if the schema needs one.
   */
  readonly mode: 'sync' | 'async' | 'auto';
  /**
   * Standard Schema's options for the validator, if the caller of a `localized` schema passed any.
   */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** The output value or the raw issues, in the format of Standard Schema. */
export type RunResult<Raw = unknown> =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly Raw[] };
