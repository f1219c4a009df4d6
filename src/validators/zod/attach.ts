import { bindKey, type IssueKey, type WithParams } from '../adapter/index.js';
import type { ErrorMap } from './attachment.js';
import { writeNote } from './path-note.js';
import type { ZodFields } from './zod-issue.js';

/**
 * Uses a key wherever Zod accepts `{ error }`. In Zod 3, it works for schemas and `refine`. Without
 * `localize`, the message is the key's source text. `params` can be a function of the Zod issue.
 *
 * @example
 * z.number().max(3, asError(seatsLeft, { left: 3 }));
 * Stay.refine(isInOrder, { ...asError(endsTooEarly), path: ['end'] });
 */
export function asError<Params, Found extends object = { readonly input: unknown }>(
  key: IssueKey<Params>,
  ...[params]: WithParams<Params, NoInfer<Params> | ((issue: Found) => NoInfer<Params>)>
): {
  error: (issue: Found) => string;
  errorMap: (issue: object, context: { data: unknown }) => { message: string };
} {
  const attach = bindKey('asError', key, params);

  function error(issue: object): string {
    const { attachment: valingo, message } = attach(issue);
    Object.assign(issue, { valingo });
    writeNote((issue as ZodFields).path, { attached: { valingo, message } });
    return message;
  }
  const errorMap: ErrorMap = (issue, { data }) => ({ message: error({ ...issue, input: data }) });
  errorMap.attach = (issue) => attach(issue).attachment;
  return { error, errorMap };
}

/**
 * Creates an issue from a key, for `addIssue` in `superRefine` and `transform`. In Zod 3, `refine`
 * also accepts it.
 *
 * @example context.addIssue({ ...asIssue(seatsLeft, { left }), path: ['seats'] });
 */
export function asIssue<Params>(
  key: IssueKey<Params>,
  ...[params]: WithParams<Params, NoInfer<Params>>
): { code: 'custom'; message: string } {
  const { attachment, message } = bindKey('asIssue', key, params)();
  const issue = { code: 'custom', message, valingo: attachment } as const;
  return issue;
}
