import { describe } from '../../internal/arguments.js';
import { callApp } from '../../localizer/diagnostic.js';
import { sourceText } from '../../localizer/localize.js';
import type { IssueKey } from '../../registry/key.js';

/** A key with its params, as it rides on a validator's issue. `toIssue` takes it for a text. */
export interface Attachment {
  code: string;
  params?: object | undefined;
}

/**
 * The core of a function such as `asMessage`, whose name is `caller`. It checks the key, and gives
 * a function for when the rule fails: leave its `attachment` on the raw issue, and hand its
 * `message`, the key's source text, to the validator. `params` may be a function of the raw issue.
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
        ? callApp(`The params function of ${caller}`, () => params(issue), undefined, code)
        : params;
    const attachment = given ? { code, params: given } : { code };
    return { attachment, message: sourceText({ code, path: '', params: given }) };
  };
}
