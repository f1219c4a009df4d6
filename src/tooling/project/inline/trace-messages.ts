import { isRuledOut } from './evaluation/control-flow.js';
import { type Frame, Unknown } from './evaluation/values.js';
import type { Caller } from './find-callers.js';
import { inspectCall } from './inspect-call.js';
import type { Message } from './read-messages.js';
import type { CallSite, SourceSite } from './sources/source.js';

/** A message, and the calls that lead to it: its rule's first, and the outermost last. */
export interface Trace {
  message: Message;
  calls: readonly CallSite[];
  frame: Frame;
}

/** How many functions a message is followed through, and how many of their calls in all. */
const MAX_DEPTH = 8;
const MAX_CALLERS = 10_000;

/** Stands for a library that calls back, or for code outside the project. */
const NO_CALLER: Caller = { args: () => undefined };

/** Finds a call's messages. One that depends on a parameter is read again for each caller. */
export function traceMessages(
  call: CallSite,
  root: Frame,
  findCallers: (owner: SourceSite, frame: Frame) => Caller[],
): Trace[] {
  let callersLeft = MAX_CALLERS;

  function trace(frame: Frame, calls: readonly CallSite[], depth: number): Trace[] {
    const { messages, awaits } = inspectCall(call, frame);
    const own = messages.map((message) => ({ message, calls, frame }));
    const unknowns = messages.map(({ text }) => text).filter((text) => text instanceof Unknown);
    const owner = [awaits, ...unknowns.map((each) => each.awaits)].find(
      (each) => each && !frame.findArguments(each),
    );
    if (!owner || depth >= MAX_DEPTH) return own;
    const known = findCallers(owner, frame);
    if (known.length >= callersLeft) return own;
    const callers = known.length > 0 ? known : [NO_CALLER];
    callersLeft -= callers.length;

    const traced = callers.flatMap((caller) => {
      const inner = frame.bind(owner, caller.args);
      if (calls.some((each) => isRuledOut(each, inner))) return [];
      return trace(inner, caller.call ? [...calls, caller.call] : calls, depth + 1);
    });
    // A default that no caller leaves in place is still the author's text.
    const texts = new Set(traced.map(({ message }) => message.text));
    return traced.concat(
      own.filter(({ message: { text } }) => typeof text === 'string' && !texts.has(text)),
    );
  }

  return trace(root, [call], 0);
}
