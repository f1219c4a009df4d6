import { findPipeKind, listArguments } from './evaluation/calls.js';
import { buildArray } from './evaluation/objects.js';
import { Closure, type Frame, Library, Schema, Unknown, type Value } from './evaluation/values.js';
import { GLOBAL } from './evaluation/variables.js';
import { addsIssue, inspectAddedIssue } from './inspect-added-issue.js';
import { type Message, readMessages } from './read-messages.js';
import { createCallSkimmer } from './sources/skim-calls.js';
import {
  at,
  type CallSite,
  findReceiver,
  getCalleeName,
  isCall,
  quote,
  type SourceSite,
} from './sources/source.js';
import { VALIDATORS } from './validators/index.js';
import type { Kind, Signature, Validator } from './validators/validator.js';

export interface Inspection {
  messages: Message[];
  /** A function whose callers would tell whether this call is a validator's at all. */
  awaits?: SourceSite | undefined;
}

/** Libraries whose chains read like a validator's. */
const LOOKALIKES = /['"](yup|joi|@hapi\/joi|@vinejs\/vine|mongoose|knex)['"]/;

/** For each name of a rule, the fewest arguments with which it has a message. */
const FEWEST_ARGUMENTS = new Map<string, number>();
for (const [path, signatures] of VALIDATORS.flatMap((each) => [
  ...each.functions,
  ...each.methods,
])) {
  const name = path.slice(path.indexOf('.') + 1);
  const fewest = Math.min(...signatures.map(({ position }) => position)) + 1;
  FEWEST_ARGUMENTS.set(name, Math.min(fewest, FEWEST_ARGUMENTS.get(name) ?? fewest));
}

const maySpellRule = createCallSkimmer(FEWEST_ARGUMENTS);

/** Tells by its words alone whether a file is worth parsing. */
export const mayHoldMessages = (text: string): boolean =>
  /addIssue|issues\s*\.push/.test(text) || maySpellRule(text);

/** Tells by its words alone whether a call is worth inspecting. */
export function mayHoldMessage(call: CallSite): boolean {
  const { arguments: args } = call.node;
  const count = args.at(-1)?.type === 'SpreadElement' ? Number.MAX_VALUE : args.length;
  return count >= (FEWEST_ARGUMENTS.get(getCalleeName(call)) ?? Infinity) || addsIssue(call);
}

/** Finds the messages that one call gives to a validator. */
export function inspectCall(call: CallSite, frame: Frame): Inspection {
  if (addsIssue(call)) return inspectAddedIssue(call, frame);
  const receiver = findReceiver(call);
  const owners = receiver ? frame.evaluate(receiver) : [];
  const schemas = owners.filter((owner) => owner instanceof Schema);
  if (schemas[0]) {
    const kinds = new Set(schemas.map(({ kind }) => kind));
    return {
      messages: readMethod(
        call,
        schemas[0].validator,
        kinds.size === 1 ? schemas[0].kind : undefined,
        frame,
      ),
    };
  }
  const callee = frame.evaluate(at(call, call.node.callee)).find((each) => each instanceof Library);
  if (callee) {
    const { validator, name } = callee;
    const signatures = validator.functions.get(name) ?? [];
    const kind = validator.functionKinds.get(name) ?? findKindInPipe(call, validator, frame);
    return { messages: readArguments(call, validator, signatures, kind, frame) };
  }
  const unknown = owners.find((owner) => owner instanceof Unknown);
  return unknown ? inspectUnknownReceiver(call, unknown, frame) : { messages: [] };
}

/** A schema may come from code that cannot be followed. Then only a telling call counts. */
function inspectUnknownReceiver(
  call: CallSite,
  { origin, awaits }: Unknown,
  frame: Frame,
): Inspection {
  const name = getCalleeName(call);
  const validator = VALIDATORS.find(({ methods }) => methods.has(name));
  if (!validator || origin.from === GLOBAL || validator.parsers.test(name)) return { messages: [] };

  const messages = readMethod(call, validator, undefined, frame);
  const texts = messages.map(({ text }) => text).filter((text) => typeof text === 'string');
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

function readMethod(
  call: CallSite,
  validator: Validator,
  kind: Kind | undefined,
  frame: Frame,
): Message[] {
  const signatures = validator.methods.get(getCalleeName(call)) ?? [];
  return readArguments(call, validator, signatures, kind, frame);
}

function readArguments(
  call: CallSite,
  validator: Validator,
  signatures: readonly Signature[],
  kind: Kind | undefined,
  frame: Frame,
): Message[] {
  const args = listArguments(call, frame);
  const rule = getCalleeName(call);
  return signatures.flatMap(({ position, form, codes }) => {
    const site = at(call, call.node.arguments[position] ?? call.node);
    const values = args[position]?.() ?? [];
    return readMessages({ validator, rule, codes, kind, site }, values, form);
  });
}

/** The kind of value that reaches an action, as in `pipe(string(), action)` or `string().check(action)`. */
function findKindInPipe(action: CallSite, validator: Validator, frame: Frame): Kind | undefined {
  const pipe = action.parent;
  if (!isCall(pipe) || !validator.pipes.includes(getCalleeName(pipe))) return undefined;
  const receiver = findReceiver(pipe);
  const before = pipe.node.arguments.slice(0, pipe.node.arguments.indexOf(action.node));
  const isMethod = receiver && frame.evaluate(receiver).some((each) => each instanceof Schema);
  return findPipeKind(buildArray(pipe, isMethod ? [receiver.node] : before, frame));
}
