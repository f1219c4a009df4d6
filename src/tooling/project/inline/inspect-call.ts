import { findPipeKind, listArguments } from './evaluation/calls.js';
import { buildArray } from './evaluation/objects.js';
import { Closure, type Frame, Library, Schema, Unknown, type Value } from './evaluation/values.js';
import { GLOBAL } from './evaluation/variables.js';
import { addsIssue, inspectAddedIssue } from './inspect-added-issue.js';
import { inspectReport } from './inspect-report.js';
import { readArguments } from './read-arguments.js';
import type { Inspection, Message, Visit } from './slot.js';
import { at, type CallSite, findReceiver, getCalleeName, isCall, quote } from './sources/source.js';
import type { Kind, Validator } from './validators/validator.js';

/** Libraries whose chains read like a validator's. */
const LOOKALIKES = /['"](mongoose|knex)['"]/;

/** Finds the messages that one call gives to a validator. */
export function inspectCall(visit: Visit): Inspection {
  const { call, frame } = visit;
  if (addsIssue(call)) return inspectAddedIssue(visit);
  const reported = inspectReport(visit);
  if (reported) return { messages: reported };

  const receiver = findReceiver(call);
  const owners = receiver ? frame.evaluate(receiver) : [];
  const schemas = owners.filter((owner) => owner instanceof Schema);
  if (schemas[0]) {
    const { validator, kind } = schemas[0];
    const isOneKind = schemas.every((schema) => schema.kind === kind);
    return { messages: readMethod(visit, validator, isOneKind ? kind : undefined) };
  }
  const callee = frame.evaluate(at(call, call.node.callee)).find((each) => each instanceof Library);
  if (callee) {
    const { validator, name } = callee;
    const kind = validator.functionKinds.get(name) ?? findKindInPipe(call, validator, frame);
    return { messages: readArguments(visit, validator, validator.functions.get(name), kind) };
  }
  const unknown = owners.find((owner) => owner instanceof Unknown);
  return unknown ? inspectUnknownReceiver(visit, unknown) : { messages: [] };
}

/** A schema may come from code that cannot be followed. Then only a telling call counts. */
function inspectUnknownReceiver(visit: Visit, { origin, awaits }: Unknown): Inspection {
  const { call, frame, survey } = visit;
  const name = getCalleeName(call);
  const candidates = survey.validators.filter(({ methods }) => methods.has(name));
  const validator =
    candidates.find(({ mention }) => mention.test(call.source.text)) ?? candidates[0];
  if (!validator || origin.from === GLOBAL || validator.parsers.test(name)) return { messages: [] };

  const messages = readMethod(visit, validator, undefined);
  const texts = messages
    .map(({ text, template }) => template ?? text)
    .filter((text) => typeof text === 'string');
  const first = listArguments(call, frame)[0]?.() ?? [];
  const isRule = validator.ownMethods.includes(name)
    ? first.some(
        (value) => value instanceof Closure || (texts.length > 0 && value instanceof Unknown),
      )
    : !awaits && readsLikeRule(call, validator, first, texts);
  if (isRule) return { messages };
  const mayMatter =
    texts.length > 0 ||
    messages.some(({ text }) => text instanceof Unknown && text.awaits === awaits);
  return { messages: [], awaits: mayMatter ? awaits : undefined };
}

/** In a file that uses the validator, a schema's name tells, and so does a limit with a sentence. */
function readsLikeRule(
  call: CallSite,
  { likelySchema, mention }: Validator,
  first: Value[],
  texts: string[],
): boolean {
  const { node, source } = call;
  if (texts.length === 0 || !mention.test(source.text) || LOOKALIKES.test(source.text))
    return false;
  const hasLimit =
    node.arguments.length === 2 &&
    (node.arguments[0]?.type === 'RegExpLiteral' || typeof first[0] === 'number');
  return (
    (hasLimit && texts.some((text) => text.includes(' '))) ||
    !!likelySchema?.test(quote(call, node.callee))
  );
}

const readMethod = (visit: Visit, validator: Validator, kind: Kind | undefined): Message[] =>
  readArguments(visit, validator, validator.methods.get(getCalleeName(visit.call)), kind);

/** The kind of value that reaches an action, as in `pipe(string(), action)` or `string().check(action)`. */
function findKindInPipe(action: CallSite, validator: Validator, frame: Frame): Kind | undefined {
  const pipe = action.parent;
  if (!isCall(pipe) || !validator.pipes.includes(getCalleeName(pipe))) return undefined;
  const receiver = findReceiver(pipe);
  const before = pipe.node.arguments.slice(0, pipe.node.arguments.indexOf(action.node));
  const isMethod = receiver && frame.evaluate(receiver).some((each) => each instanceof Schema);
  return findPipeKind(buildArray(pipe, isMethod ? [receiver.node] : before, frame));
}
