import type { BaseIssue } from 'valibot';
import { bindKey, type IssueKey, type WithParams } from '../adapter/index.js';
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
  const attach = bindKey('asMessage', key, params);
  return (issue) => {
    const { attachment, message } = attach(issue);
    (issue as Attached)[ATTACHED] = attachment;
    return message;
  };
}
