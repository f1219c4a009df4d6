import type { Issue } from '../../issue/issue.js';

/**
 * All that valingo knows of one validator. `Raw` is an issue as the validator reports it.
 * Only `vendor` and `convert` are needed: each other member teaches one more way in.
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
   * Turns raw issues into ours, in order. They come from `run` or else `~standard.validate`, from
   * `readError`, or passed `isIssue`. No result may hold the submitted value.
   */
  convert(issues: readonly Raw[], context: ConvertContext<Schema>): Issue[];
  /** For error handlers: the raw issues of the validator's error, and `undefined` for any other. */
  readError?(error: object): readonly Raw[] | undefined;
  /**
   * The keys that lead to an issue's value. With this, an error handler gives `convert` the part
   * of the request that they fit best as `input`. That is a guess, so leave this out if you can.
   */
  readPath?(issue: Raw): readonly PropertyKey[];
  /** For `fromStandard` and Hono's hook, which see no schema: whether an issue is this validator's. */
  isIssue?(issue: object): boolean;
  /** Whether a schema that has no `~standard` is this validator's. Needs `run`. */
  isSchema?(schema: object): boolean;
  /**
   * Validates in the place of `~standard.validate`: where that is missing, or says too little.
   * Invalid input is a result. What this throws, as from a schema's callback, reaches the app.
   */
  run?(
    schema: Schema,
    input: unknown,
    context: RunContext,
  ): RunResult<Raw> | Promise<RunResult<Raw>>;
}

export interface ConvertContext<Schema = unknown> {
  /** What was validated, or `UNSEEN` where that is not known. Read it with `valueAt`. */
  readonly input: unknown;
  /** Given only when valingo has just run it, and the issues are those of that run. */
  readonly schema?: Schema | undefined;
  /**
   * Given where only the first issues will be listed. Call it before you convert an issue, with
   * your whole result so far. If it gives `true`, skip that issue: it has been counted as omitted.
   * `count` is how many issues you skip, 1 by default.
   */
  readonly omitIfFull?: ((converted: readonly Issue[], count?: number) => boolean) | undefined;
}

export interface RunContext {
  /**
   * What the caller can take. `sync` is `validateSync`, for which a promise is an error. `async`
   * is `validate` or a pipe. `auto` is `localized`, which wants a promise only where one is needed.
   */
  readonly mode: 'sync' | 'async' | 'auto';
  /** Standard Schema's options for the validator, where the caller of `localized` gave some. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** The output or the raw issues, in the shape of Standard Schema. */
export type RunResult<Raw = unknown> =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly Raw[] };
