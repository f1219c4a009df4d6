import { bindKey, type IssueKey, type WithParams } from '../adapter/index.js';
import type { Attached } from './ark-error.js';

/**
 * Uses a key in `configure` or `ctx.reject`. Without `localize`, the message is the key's source
 * text.
 *
 * @example type('number <= 3').configure(asError(seatsLeft, { left: 3 }))
 */
export function asError<Params>(
  key: IssueKey<Params>,
  ...[params]: WithParams<Params, NoInfer<Params>>
): { message: string } {
  const { attachment, message } = bindKey('asError', key, params)();
  const attached: Attached = { message, valingo: { ...attachment, text: message } };
  return attached;
}
