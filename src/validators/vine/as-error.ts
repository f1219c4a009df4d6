import { bindKey, type IssueKey, type WithParams } from '../adapter/index.js';
import { ATTACHED } from './vine-error.js';

/**
 * Gives the arguments for `field.report` that use a key. Without `localize`, it reads as its source
 * text, and its code is the rule's name.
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
