import { Unknown } from './evaluation/values.js';
import { findCallbackUser } from './inspect-added-issue.js';
import { readArguments } from './read-arguments.js';
import type { Message, Visit } from './slot.js';
import { at, findReceiver, getCalleeName, isFunction, quote } from './sources/source.js';
import type { Context } from './validators/validator.js';

/** Finds the messages of a call such as `helpers.message(…)`, or none if this is no such call. */
export function inspectReport(visit: Visit): Message[] | undefined {
  const name = getCalleeName(visit.call);
  const validator = visit.survey.validators.find(
    ({ context }) => context?.methods.has(name) && isOnContext(visit, context),
  );
  return validator && readArguments(visit, validator, validator.context?.methods.get(name));
}

function isOnContext({ call, frame }: Visit, { givenBy, usualCallee, type }: Context): boolean {
  const callee = at(call, call.node.callee);
  // What the project declares or imports is some other function.
  const isHandedIn = frame
    .evaluate(callee)
    .every((each) => each === null || (each instanceof Unknown && !each.origin.from));
  if (!isHandedIn) return false;
  if (usualCallee.test(quote(call, callee.node))) return true;

  const context = frame
    .evaluate(findReceiver(call) ?? callee)
    .find((each) => each instanceof Unknown);
  const owner = context?.origin.owner;
  if (!owner || !isFunction(owner)) return false;
  const { params } = owner.node;
  // The value comes first.
  const isGiven = params.length > 1 && findCallbackUser(owner, givenBy) !== undefined;
  return isGiven || params.some((param) => type.test(quote(owner, param)));
}
