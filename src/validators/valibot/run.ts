import type { RunResult } from '../adapter/index.js';
import { hasPack, isFromPack } from './language-pack.js';
import { watchLazies } from './lazies.js';
import { type Step, type Survey, surveySchema } from './survey.js';
import { authorsText, type ValibotIssue } from './valibot-issue.js';

type Result = RunResult<ValibotIssue>;

/** Past this many issues, looking for a pack once for each type is quicker than reading each message. */
const FEW = 50;

export interface ValibotSchema extends Step {
  readonly '~standard': { validate(input: unknown): Result | Promise<Result> };
}

/**
 * Validates, and lets the schema settle whose each message is. A message for the call cannot mark
 * Valibot's own: a language pack outranks it, and it would hide the app's `setGlobalMessage`.
 */
export function runValibot(schema: ValibotSchema, input: unknown): Result | Promise<Result> {
  watchLazies(schema);
  const result = schema['~standard'].validate(input);
  return 'then' in result
    ? result.then((settled) => markMessages(settled, schema))
    : markMessages(result, schema);
}

/** A lookup reads the whole message, which its length mostly saves. */
const hasText = ({ texts, textLengths }: Survey, message: string): boolean =>
  textLengths.has(message?.length) && texts.has(message);

function markMessages(result: Result, schema: ValibotSchema): Result {
  if (!result.issues) return result;
  const survey = surveySchema(schema);
  const lists = [result.issues];
  let count = 0;
  let packs: Map<string, boolean> | undefined;
  function mayBeFromPack(issue: ValibotIssue): boolean {
    if (++count <= FEW) return true;
    packs ??= new Map();
    if (!packs.has(issue.type)) packs.set(issue.type, hasPack(issue, survey));
    return packs.get(issue.type) === true;
  }
  for (const issues of lists) {
    for (const issue of issues) {
      if (issue.issues) lists.push(issue.issues);
      if (hasText(survey, issue.message)) issue.isAuthored = true;
      else if (mayBeFromPack(issue) && authorsText(issue) && isFromPack(issue, survey))
        issue.isAuthored = false;
    }
  }
  return result;
}
