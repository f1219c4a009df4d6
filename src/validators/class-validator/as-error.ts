import { bindKey, type IssueKey, type WithParams } from '../adapter/index.js';
import { toContextKey } from './class-validator-error.js';

/**
 * Returns decorator options that use a key. Spread them to add other options, such as `each`.
 * Without `localize`, the message is the key's source text.
 *
 * @example Max(3, asError(seatsLeft, { left: 3 }))
 */
export function asError<Params>(
  key: IssueKey<Params>,
  ...[params]: WithParams<Params, NoInfer<Params>>
): { message: string; context: object } {
  const { attachment, message } = bindKey('asError', key, params)();
  return { message, context: { [toContextKey(message)]: attachment } };
}
