import { listArguments } from './evaluation/calls.js';
import { Schema } from './evaluation/values.js';
import { readMessages, selectRule } from './read-messages.js';
import type { Message, Slot, Visit } from './slot.js';
import { at, findReceiver, getCalleeName, isCall, quote } from './sources/source.js';
import type { Kind, Signature, Validator } from './validators/validator.js';

/** After one of these, a message is for all the rules since. */
const RULE_SET = /\.(ruleset|\$)\s*\./;

/** Finds the messages in the arguments of a call that is known to be a validator's. */
export function readArguments(
  visit: Visit,
  validator: Validator,
  signatures: readonly Signature[] = [],
  kind?: Kind,
): Message[] {
  const { call, frame } = visit;
  const args = listArguments(call, frame);
  const base: Slot = {
    visit,
    validator,
    kind,
    site: call,
    rule: getCalleeName(call),
    codes: undefined,
  };

  return signatures.flatMap(
    ({ position, form, codes, facts, fewestArguments = 0, followsRule, onlyAfter }) => {
      if (args.length < fewestArguments) return [];
      if (onlyAfter && !onlyAfter.test(quote(call, call.node.callee))) return [];
      if (position === 'decorated') {
        const decorated = call.parent?.node.type === 'Decorator' && call.parent.parent;
        const messages = decorated ? readMessages(base, frame.evaluate(decorated), form) : [];
        // Where the class is used, more is known. What is unknown even there is listed there.
        return messages.filter(({ text }) => typeof text === 'string');
      }
      const values = args[position]?.() ?? [];
      if (values.length === 0) return [];
      const operands = args.slice(0, position);
      // A limit that refers to another field has another code.
      const isRef = facts && operands[0]?.().some((operand) => operand instanceof Schema);
      const site = at(call, call.node.arguments[position] ?? call.node);
      const slot = { ...base, site, facts, operands, codes: isRef ? undefined : codes };
      return readMessages(followsRule ? selectPreviousRule(slot) : slot, values, form);
    },
  );
}

function selectPreviousRule(slot: Slot): Slot {
  const previous = findReceiver(slot.visit.call);
  if (!isCall(previous) || RULE_SET.test(quote(previous, previous.node))) return slot;
  const name = getCalleeName(previous);
  return selectRule(slot, slot.kind && slot.kind !== 'other' ? `${slot.kind}.${name}` : name);
}
