import { sourceText } from '../../localizer/localize.js';
import type { IssueKey, WithParams } from '../../registry/key.js';
import { type Attachment, assertKey } from '../attach.js';
import type { ErrorMap } from './attachment.js';
import { writeNote } from './path-note.js';
import type { ZodFields } from './zod-issue.js';

/**
 * Uses a key wherever Zod takes `{ error }`, and in Zod 3 for schemas and `refine`. Without
 * `localize`, it reads as its source text. `params` may be a function of the Zod issue.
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
  assertKey('asError', key);
  const createIssue = (issue: object): ReturnType<typeof customIssue> =>
    customIssue(
      key.code,
      (typeof params === 'function' ? (params as (issue: object) => object)(issue) : params) as
        | object
        | undefined,
    );

  function error(issue: object): string {
    const { message, valingo } = createIssue(issue);
    Object.assign(issue, { valingo });
    writeNote((issue as ZodFields).path, { attached: { valingo, message } });
    return message;
  }
  const errorMap: ErrorMap = (issue, { data }) => ({ message: error({ ...issue, input: data }) });
  errorMap.attach = (issue) => createIssue(issue).valingo;
  return { error, errorMap };
}

/**
 * Makes a key into an issue for `addIssue`, in `superRefine` and `transform`. In Zod 3,
 * `refine` takes it too.
 *
 * @example context.addIssue({ ...asIssue(seatsLeft, { left }), path: ['seats'] });
 */
export function asIssue<Params>(
  key: IssueKey<Params>,
  ...[params]: WithParams<Params, NoInfer<Params>>
): { code: 'custom'; message: string } {
  assertKey('asIssue', key);
  return customIssue(key.code, params as object | undefined);
}

function customIssue(
  code: string,
  params: object | undefined,
): { code: 'custom'; message: string; valingo: Attachment } {
  const valingo = params ? { code, params } : { code };
  return { code: 'custom', message: sourceText({ ...valingo, path: '' }), valingo };
}
