import type { RunResult } from '../adapter/index.js';
import { type Config, findGlobals, type Globals } from './globals.js';
import { type Step, type Survey, surveySchema } from './survey.js';
import type { ValibotIssue } from './valibot-issue.js';

type Result = RunResult<ValibotIssue> | Promise<RunResult<ValibotIssue>>;

export interface ValibotSchema extends Step {
  readonly '~standard': { validate(input: unknown): Result };
  '~run'?(dataset: { value: unknown }, config: Config): Result;
}

interface Prepared extends Survey {
  globals: Globals | undefined;
}

/** The message of this call, which Valibot gives to every issue that nobody has worded. */
const UNWORDED = '';

let preparedBySchema: WeakMap<ValibotSchema, Prepared> | undefined;

/** Validates as `~standard` does, and leaves a message only on the issues that the app has worded. */
export function runValibot(schema: ValibotSchema, input: unknown): Result {
  const prepared = prepare(schema);
  const { globals } = prepared;
  if (!globals || !schema['~run']) return schema['~standard'].validate(input);

  const config = globals.readConfig();
  // A call's message would hide the app's global one.
  const message = globals.hasGlobalMessage(config.lang) ? undefined : UNWORDED;
  const result = schema['~run']({ value: input }, { ...config, message });
  return 'then' in result
    ? result.then((settled) => sortMessages(settled, prepared))
    : sortMessages(result, prepared);
}

function prepare(schema: ValibotSchema): Prepared {
  preparedBySchema ??= new WeakMap();
  let prepared = preparedBySchema.get(schema);
  if (!prepared) {
    const survey = surveySchema(schema);
    prepared = { ...survey, globals: findGlobals(survey.steps.values()) };
    preparedBySchema.set(schema, prepared);
  }
  return prepared;
}

/** A language pack outranks the call's message, so its texts are taken off afterwards. */
function sortMessages(
  result: RunResult<ValibotIssue>,
  prepared: Prepared,
): RunResult<ValibotIssue> {
  const lists = result.issues ? [result.issues] : [];
  for (const issues of lists) {
    for (const issue of issues) {
      if (issue.issues) lists.push(issue.issues);
      if (issue.message === UNWORDED) continue;
      if (prepared.texts.has(issue.message)) Object.assign(issue, { isAuthored: true });
      else if (isFromPack(issue, prepared)) Object.assign(issue, { message: UNWORDED });
    }
  }
  return result;
}

function isFromPack(issue: ValibotIssue, { steps, computedTypes, globals }: Prepared): boolean {
  const { type, message, received, lang } = issue;
  // These take their messages from `addIssue`.
  if (type === 'raw_check' || type === 'raw_transform') return false;
  // For a step behind `lazy`, it must do that a pack is loaded at all.
  if (!globals?.hasPackMessage(steps.get(type) ?? { kind: 'schema' }, lang)) return false;
  // Where it may also be the author's, a text that quotes the value is the one to lose.
  const mayBeAuthors = computedTypes.has(type) || steps.has('lazy');
  return !mayBeAuthors || String(message).includes(received);
}
