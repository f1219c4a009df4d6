import type { RunResult } from '../adapter/index.js';
import { watchLazies } from './lazies.js';
import type { Step } from './survey.js';
import type { ValibotIssue } from './valibot-issue.js';

type Result = RunResult<ValibotIssue>;

export interface ValibotSchema extends Step {
  readonly '~standard': { validate(input: unknown): Result | Promise<Result> };
}

export function runValibot(schema: ValibotSchema, input: unknown): Result | Promise<Result> {
  watchLazies(schema);
  return schema['~standard'].validate(input);
}
