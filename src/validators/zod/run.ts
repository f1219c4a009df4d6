import type { RunContext, RunResult } from '../adapter/index.js';
import { runZod3, type Zod3Schema } from './v3-run.js';
import { runZod4, type Zod4Schema } from './v4-run.js';
import type { ZodIssue } from './zod-issue.js';

type Result = RunResult<ZodIssue> | Promise<RunResult<ZodIssue>>;

/** The last is another library's wrapper, which has kept only Zod's `~standard`. */
export type ZodSchema =
  Zod3Schema | Zod4Schema | { '~standard': { validate(input: unknown): Result } };

/** The schemas that have thrown for want of waiting, so that none runs twice more than once. */
let knownToWait: WeakSet<ZodSchema> | undefined;

/** Zod's own `~standard` runs a schema a second time on finding it asynchronous, or if it throws. */
export function runZod(schema: ZodSchema, input: unknown, context: RunContext): Result {
  const mode = context.mode === 'auto' && knownToWait?.has(schema) ? 'async' : context.mode;
  try {
    if ('_zod' in schema) return runZod4(schema, input, mode);
    return '_def' in schema ? runZod3(schema, input, mode) : schema['~standard'].validate(input);
  } catch (error) {
    if (!isAboutPromise(error)) {
      if (mode === 'sync') throw error;
      return Promise.reject(error);
    }
    // Zod 3 and Mini's transforms can say that they need to wait only by throwing.
    knownToWait ??= new WeakSet();
    knownToWait.add(schema);
    return mode === 'auto' ? runZod(schema, input, context) : Promise.reject(error);
  }
}

const isAboutPromise = (error: unknown): boolean =>
  /^(Encountered Promise|(Async refinement|Asynchronous transform|Synchronous parse) encountered) /.test(
    (error as Error | undefined)?.message ?? '',
  );
