import { bindKey, type IssueKey, type WithParams } from '../adapter/index.js';
import { saveAttachment } from './attachments.js';
import type { Params as TestParams } from './yup-error.js';

/**
 * Uses a key wherever Yup accepts a message. Without `localize`, the message is the key's source
 * text. `params` can be a function of the test's params. Add a type to its argument to have it
 * checked.
 *
 * @example yup.number().max(3, asMessage(seatsLeft, { left: 3 }))
 */
export function asMessage<Params, Found extends object = object>(
  key: IssueKey<Params>,
  ...[params]: WithParams<Params, NoInfer<Params> | ((found: Found) => NoInfer<Params>)>
): (found: Found) => string {
  const attach = bindKey('asMessage', key, params);
  return (found) => {
    const { attachment, message } = attach(found);
    saveAttachment(found as TestParams, message, attachment);
    return message;
  };
}
