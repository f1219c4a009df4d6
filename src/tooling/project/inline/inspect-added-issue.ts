import { isScalar } from '../scan/evaluate.js';
import { listArguments } from './evaluation/calls.js';
import { Unknown, type Value } from './evaluation/values.js';
import { readMessages } from './read-messages.js';
import type { Inspection, Visit } from './slot.js';
import {
  at,
  type CallSite,
  findAncestor,
  findReceiver,
  getCalleeName,
  getGivenName,
  isCall,
  isFunction,
  quote,
  type SourceSite,
} from './sources/source.js';
import type { Validator } from './validators/validator.js';

/** The calls whose callback is handed a context to add issues to. */
const GIVES_CONTEXT =
  /^(superRefine|check|with|transform|preprocess|codec|raw(Check|Transform)(Async)?)$/;
const CONTAINER = /^(ArrayExpression|ObjectExpression|ObjectProperty)$/;
const CONTEXT_TYPE = /RefinementCtx|ParsePayload|Raw(Check|Transform)|\baddIssue\s*[:(]/;
const CONTEXT_NAME = /^(ctx|context|refinementContext|addIssue)\b/;

/** Whether a call reads as `ctx.addIssue(…)` or `ctx.issues.push(…)`. */
export function addsIssue(call: CallSite): boolean {
  const name = getCalleeName(call);
  if (name !== 'push') return name === 'addIssue';
  const list = findReceiver(call);
  return list !== undefined && /\bissues$/.test(quote(list, list.node));
}

export function inspectAddedIssue(visit: Visit): Inspection {
  const { call, frame, survey } = visit;
  const validators = survey.validators.filter(({ addedCodes }) => addedCodes.size > 0);
  if (validators.length === 0) return { messages: [] };
  const target = findReceiver(call) ?? at(call, call.node.callee);
  const context = frame.evaluate(target).find((each) => each instanceof Unknown);
  const owner = context?.origin.owner;
  if (!owner) return { messages: [] };
  const issues = listArguments(call, frame).flatMap((read) => read());
  const named = validators.filter(({ mention }) => mention.test(call.source.text));
  if (!isContext(call, target, owner, issues, named))
    return { messages: [], awaits: context.awaits };

  const site = at(call, call.node.arguments[0] ?? call.node);
  const rule = findCallbackUser(owner, GIVES_CONTEXT) ?? 'addIssue';
  return {
    messages: issues.flatMap((issue) => {
      // An issue that is passed on whole has its message where it was made.
      if (issue instanceof Unknown && !issue.awaits) return [];
      const validator = findValidator(named.length > 0 ? named : validators, issue);
      const [code = null, ...others] = issue instanceof Map ? (issue.get('code')?.() ?? []) : [];
      const isCertain = others.length === 0 && (code === null || typeof code === 'string');
      const codes = isCertain ? validator.addedCodes.get(code) : undefined;
      return readMessages(
        { visit, validator, rule, codes, kind: undefined, site },
        [issue],
        'message',
      );
    }),
  };
}

/** The name of the call that a callback is handed to, if it is one of `names`. */
export function findCallbackUser(callback: SourceSite, names: RegExp): string | undefined {
  const { parent, source } = callback;
  // It may stand in options, or in a tuple such as ArkType's `['string', ':', callback]`.
  const user = findAncestor(callback, ({ node }) => !CONTAINER.test(node.type));
  const name = getGivenName(callback) ?? (parent && getGivenName(parent));
  const users = isCall(user)
    ? [user]
    : source.calls.filter(
        ({ node }) =>
          name && node.arguments.some((each) => each.type === 'Identifier' && each.name === name),
      );
  return users.map(getCalleeName).find((each) => names.test(each));
}

/** `owner` is the function that has the supposed context as a parameter. */
function isContext(
  call: CallSite,
  target: SourceSite,
  owner: SourceSite,
  issues: Value[],
  named: Validator[],
): boolean {
  if (findCallbackUser(owner, GIVES_CONTEXT)) return true;
  const params = isFunction(owner) ? owner.node.params : [];
  if (params.some((param) => CONTEXT_TYPE.test(quote(owner, param)))) return true;
  if (issues.some((issue) => readCodes(issue).includes('custom'))) return true;
  const isPushed = getCalleeName(call) === 'push';
  if (isPushed && named.length === 0) return false;
  return CONTEXT_NAME.test(quote(target, target.node));
}

function findValidator(candidates: Validator[], issue: Value): Validator {
  const [code = null] = readCodes(issue);
  return (candidates.find(({ addedCodes }) => addedCodes.has(code)) ??
    candidates.at(-1)) as Validator;
}

const readCodes = (issue: Value): string[] =>
  issue instanceof Map ? (issue.get('code')?.() ?? []).filter(isScalar).map(String) : [];
