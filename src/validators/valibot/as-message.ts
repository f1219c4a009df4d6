import type { BaseIssue } from 'valibot';
import { sourceText } from '../../localizer/localize.js';
import type { IssueKey, WithParams } from '../../registry/key.js';
import { assertKey } from '../attach.js';
import { ATTACHED, type Attached } from './valibot-issue.js';

// biome-ignore lint/suspicious/noExplicitAny: Valibot's signatures let no action's issue be inferred here
type AnyIssue = BaseIssue<any> & { readonly requirement?: any };

/**
 * Uses a key wherever Valibot takes a message. Without `localize`, it reads as its source text.
 * `params` may be a function of the Valibot issue; annotate its argument to have that checked.
 *
 * @example v.maxValue(3, asMessage(seatsLeft, (issue) => ({ left: issue.requirement })))
 */
export function asMessage<Params, Found extends BaseIssue<unknown> = AnyIssue>(
  key: IssueKey<Params>,
  ...[params]: WithParams<Params, NoInfer<Params> | ((issue: Found) => NoInfer<Params>)>
): (issue: NoInfer<Found>) => string {
  assertKey('asMessage', key);
  const { code } = key;
  const getParams = (typeof params === 'function' ? params : () => params) as (
    issue: Found,
  ) => object | undefined;
  return (issue) => {
    const given = getParams(issue);
    (issue as Attached)[ATTACHED] = { code, params: given };
    return sourceText({ code, path: '', params: given });
  };
}
