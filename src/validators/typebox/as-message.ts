import { bindKey, type IssueKey, type WithParams } from '../adapter/index.js';
import { ATTACHED } from './authors-text.js';

/**
 * Uses a key as the error of `Type.Refine`, or as a schema's `errorMessage`. Without `localize`,
 * the message of a refinement is the key's source text.
 *
 * @example Type.Refine(Type.Number(), (seats) => seats <= 3, asMessage(seatsLeft, { left: 3 }))
 */
export function asMessage<Params>(
  key: IssueKey<Params>,
  ...[params]: WithParams<Params, NoInfer<Params> | (() => NoInfer<Params>)>
): () => string {
  const describe = bindKey('asMessage', key, params);
  return () => {
    const { attachment, message } = describe();
    // TypeBox passes on the text and nothing else, so the key has to ride on the text itself.
    return Object.assign(Object(message), { [ATTACHED]: attachment });
  };
}
