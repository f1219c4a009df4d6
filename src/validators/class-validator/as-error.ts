import { bindKey, type IssueKey, type WithParams } from '../adapter/index.js';
import { toContextKey } from './class-validator-error.js';

/**
 * Uses a key as a decorator's options. Spread it to add others, such as `each`. Without
 * `localize`, it reads as its source text.
 *
 * @example class Booking { @Max(3, asError(seatsLeft, { left: 3 })) seats: number }
 */
export function asError<Params>(
  key: IssueKey<Params>,
  ...[params]: WithParams<Params, NoInfer<Params>>
): { message: string; context: object } {
  const { attachment, message } = bindKey('asError', key, params)();
  return { message, context: { [toContextKey(message)]: attachment } };
}
