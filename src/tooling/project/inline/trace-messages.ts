import { isRuledOut } from './evaluation/control-flow.js';
import { type Frame, Unknown } from './evaluation/values.js';
import type { Caller } from './find-callers.js';
import { inspectCall } from './inspect-call.js';
import type { Message } from './slot.js';
import type { CallSite, SourceSite } from './sources/source.js';
import type { Survey } from './survey.js';

/** How many functions a message is followed through, and how many of their calls in all. */
const MAX_DEPTH = 8;
const MAX_CALLERS = 10_000;

/** Stands for a library that calls back, or for code outside the project. */
const NO_CALLER: Caller = { args: () => undefined };

/** Finds a call's messages. One that depends on a parameter is read again for each caller. */
export function traceMessages(
  call: CallSite,
  root: Frame,
  survey: Survey,
  findCallers: (owner: SourceSite, frame: Frame) => Caller[],
): Message[] {
  let callersLeft = MAX_CALLERS;

  function trace(frame: Frame, outer: readonly CallSite[], depth: number): Message[] {
    const { messages, awaits } = inspectCall({ call, callers: outer, frame, survey });
    const unknowns = messages.map(({ text }) => text).filter((text) => text instanceof Unknown);
    const owner = [awaits, ...unknowns.map((each) => each.awaits)].find(
      (each) => each && !frame.findArguments(each),
    );
    if (!owner || depth >= MAX_DEPTH) return messages;
    const known = findCallers(owner, frame);
    if (known.length >= callersLeft) return messages;
    const callers = known.length > 0 ? known : [NO_CALLER];
    callersLeft -= callers.length;

    const traced = callers.flatMap((caller) => {
      const inner = frame.bind(owner, caller.args);
      if ([call, ...outer].some((each) => isRuledOut(each, inner))) return [];
      return trace(inner, caller.call ? [...outer, caller.call] : outer, depth + 1);
    });
    // A default that no caller leaves in place is still the author's text.
    const texts = new Set(traced.map(({ text }) => text));
    return traced.concat(
      messages.filter(({ text }) => typeof text === 'string' && !texts.has(text)),
    );
  }

  return trace(root, [], 0);
}
