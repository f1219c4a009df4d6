import { bindKey, type IssueKey, type WithParams } from '../adapter/index.js';
import { ATTACHED, type Context, isWrongKind } from './joi-error.js';

/** The part of Joi's `ErrorReport` that we use. */
interface Report {
  code: string;
  message: string;
  flags: Record<string, unknown>;
  local: Context;
}

/**
 * Uses a key for a schema's own rules. Pass the result to Joi's `error`. A missing value, a wrong
 * type and nested fields keep their codes. Without `localize`, the message is the key's source
 * text. `params` can be a function of the rule's context. Add a type to its argument to have it
 * checked.
 *
 * @example Joi.number().max(3).error(asError(seatsLeft, { left: 3 }))
 */
export function asError<Params, Found extends object = object>(
  key: IssueKey<Params>,
  ...[params]: WithParams<Params, NoInfer<Params> | ((context: Found) => NoInfer<Params>)>
): <Reports extends readonly object[]>(reports: Reports) => Reports {
  const attach = bindKey('asError', key, params);
  return function reword(reports) {
    for (const report of reports as readonly object[] as readonly Report[]) {
      const isOwn = report.flags?.error === reword;
      if (!isOwn || report.code === 'any.required' || isWrongKind(report.code)) continue;
      const { attachment, message } = attach(report.local);
      report.local[ATTACHED] = attachment;
      report.message = message;
    }
    return reports;
  };
}
