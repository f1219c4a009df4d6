import { sourceText } from '../../localizer/localize.js';
import type { IssueKey, WithParams } from '../../registry/key.js';
import { type Attachment, assertKey } from '../attach.js';

/**
 * Uses a key wherever Zod takes `{ error }`. Without `localize`, it reads as its source text.
 * `params` may be a function of the Zod issue.
 *
 * @example
 * z.number().max(3, asError(seatsLeft, { left: 3 }));
 * Stay.refine(isInOrder, { ...asError(endsTooEarly), path: ['end'] });
 */
export function asError<Params, Found extends object = { readonly input: unknown }>(
  key: IssueKey<Params>,
  ...[params]: WithParams<Params, NoInfer<Params> | ((issue: Found) => NoInfer<Params>)>
): { error: (issue: Found) => string } {
  assertKey('asError', key);
  return {
    error(issue) {
      const given =
        typeof params === 'function' ? (params as (issue: Found) => object)(issue) : params;
      const { message, valingo } = customIssue(key.code, given as object | undefined);
      Object.assign(issue, { valingo });
      return message;
    },
  };
}

/**
 * Makes a key into an issue for `addIssue`, in `superRefine` and `transform`.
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
