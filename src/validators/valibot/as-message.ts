import type { BaseIssue } from 'valibot';
import { bindKey, type IssueKey, type WithParams } from '../adapter/index.js';
import { ATTACHED, type Attached } from './valibot-issue.js';

// biome-ignore lint/suspicious/noExplicitAny: Valibot's signatures let no action's issue be inferred here
type AnyIssue = BaseIssue<any> & { readonly requirement?: any };

/**
 * Uses a key wherever Valibot accepts a message. Without `localize`, the message is the key's
 * source text. `params` can be a function of the Valibot issue. Add a type to its argument to have
 * it checked.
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
