import type { RunContext, RunResult } from '../adapter/index.js';
import { mayWait } from './definition.js';
import { markAuthored } from './v3-authored.js';
import { watchLazies } from './v3-lazies.js';
import type { ZodIssue } from './zod-issue.js';

type Result = RunResult<ZodIssue> | Promise<RunResult<ZodIssue>>;
type Parsed = { success: true; data: unknown } | { success: false; error: { issues: ZodIssue[] } };

export interface Zod3Schema {
  readonly _def: unknown;
  readonly '~standard'?: { validate(input: unknown): Result };
  safeParse(input: unknown): Parsed;
  safeParseAsync(input: unknown): Promise<Parsed>;
}

export function runZod3(schema: Zod3Schema, input: unknown, mode: RunContext['mode']): Result {
  const result = parse(schema, input, mode);
  function finish(settled: RunResult<ZodIssue>): RunResult<ZodIssue> {
    if (settled.issues) markAuthored(settled.issues, schema);
    return settled;
  }
  return 'then' in result ? result.then(finish) : finish(result);
}

function parse(schema: Zod3Schema, input: unknown, mode: RunContext['mode']): Result {
  // The quickest way, as it builds no error.
  if (!mayWait(schema))
    return schema['~standard']?.validate(input) ?? toResult(schema.safeParse(input));
  watchLazies(schema);
  return mode === 'async'
    ? schema.safeParseAsync(input).then(toResult)
    : toResult(schema.safeParse(input));
}

function toResult(parsed: Parsed): RunResult<ZodIssue> {
  return parsed.success ? { value: parsed.data } : { issues: parsed.error.issues };
}
