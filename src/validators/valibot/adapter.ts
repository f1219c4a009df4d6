import type { Adapter } from '../adapter/index.js';
import { createTextReader } from './authors-text.js';
import { convertValibot } from './from-valibot.js';
import { revealUnion } from './hidden-union.js';
import { runValibot, type ValibotSchema } from './run.js';
import { surveySchema } from './survey.js';
import { guessAuthorsText, isOldValibotIssue, type ValibotIssue } from './valibot-issue.js';

type Fields = Record<string, unknown>;

export const valibotAdapter: Adapter<ValibotIssue, ValibotSchema> = {
  vendor: 'valibot',
  convert(issues, { schema, omitIfFull }) {
    if (!schema) return convertValibot(issues, schema, guessAuthorsText, omitIfFull);
    const survey = surveySchema(schema);
    const review = survey.steps.has('union') || survey.steps.has('lazy') ? revealUnion : undefined;
    return convertValibot(issues, schema, createTextReader(survey), omitIfFull, review);
  },
  readError: ({ name, issues }: Fields) =>
    name === 'ValiError' && Array.isArray(issues) ? issues : undefined,
  isIssue: (issue: Fields) =>
    (typeof issue.kind === 'string' && typeof issue.received === 'string') ||
    isOldValibotIssue(issue),
  run: runValibot,
};

/** What to do about a schema from before Valibot had Standard Schema, if this is one. */
export function adviseOnOldValibot(schema: Fields): string | undefined {
  if (typeof schema.async !== 'boolean' || !(schema._run ?? schema._parse)) return undefined;
  const advice = 'this Valibot is too old. Upgrade to Valibot 1.0 or later.';
  return schema._run
    ? `${advice} Or call safeParse(), and pass its issues to fromValibot().`
    : advice;
}
