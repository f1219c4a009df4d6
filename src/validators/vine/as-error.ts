import { bindKey, type IssueKey, type WithParams } from '../adapter/index.js';
import { ATTACHED } from './vine-error.js';

/**
 * Returns the arguments for `field.report` that use a key. Without `localize`, the message is the
 * key's source text, and the rule's name is the key's code.
 *
 * @example field.report(...asError(field, seatsLeft, { left: 3 }))
 */
export function asError<Field, Params>(
  field: Field,
  key: IssueKey<Params>,
  ...[params]: WithParams<Params, NoInfer<Params>>
): [message: string, rule: string, field: Field, meta: Record<PropertyKey, unknown>] {
  const { attachment, message } = bindKey('asError', key, params)();
  return [message, attachment.code, field, { [ATTACHED]: attachment }];
}
