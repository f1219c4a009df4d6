import { describe } from '../../internal/arguments.js';
import { callApp } from '../../localizer/diagnostic.js';
import { sourceText } from '../../localizer/localize.js';
import type { IssueKey } from '../../registry/key.js';

/**
 * A key's code and params, attached to a validator's issue. `toIssue` accepts it instead of a
 * custom message.
 */
export interface Attachment {
  /** The code of the key. */
  code: string;
  /** The values for the message, such as `{ min: 3 }`. */
  params?: object | undefined;
}

/**
 * Use it to write a function such as `asMessage`. `caller` is the name of that function. It checks
 * the key, and returns a function to call when the rule fails. Put that function's `attachment` on
 * the raw issue, and pass its `message` (the key's source text) to the validator. `params` can be a
 * function of the raw issue.
 */
export function bindKey<Params>(
  caller: string,
  key: IssueKey<Params>,
  params: unknown,
): (issue?: unknown) => { attachment: Attachment; message: string } {
  if (typeof key?.code !== 'string') {
    throw new TypeError(`${caller}: expected the result of defineIssue(), not ${describe(key)}.`);
  }
  const { code } = key;
  return (issue) => {
    const given =
      typeof params === 'function'
        ? callApp('The params function', () => params(issue), undefined, code, true)
        : params;
    const attachment = given ? { code, params: given } : { code };
    return { attachment, message: sourceText({ code, path: '', params: given }) };
  };
}
