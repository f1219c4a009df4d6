import { addsIssue } from './inspect-added-issue.js';
import { createCallSkimmer } from './sources/skim-calls.js';
import { type CallSite, getCalleeName } from './sources/source.js';
import type { Signature, Validator } from './validators/validator.js';

/** Tells by its words alone what code is worth a closer look. */
interface Sieve {
  passesFile(text: string): boolean;
  passesCall(call: CallSite): boolean;
}

const ADDS_ISSUE = /addIssue|issues\s*\.push/;

export function createSieve(validators: readonly Validator[]): Sieve {
  const fewest = countFewestArguments(validators);
  const maySpellRule = createCallSkimmer(fewest);
  const cue = buildCue(validators);
  return {
    passesFile: (text) => cue.test(text) && (ADDS_ISSUE.test(text) || maySpellRule(text)),
    passesCall(call) {
      const { arguments: args } = call.node;
      const count = args.at(-1)?.type === 'SpreadElement' ? Number.MAX_VALUE : args.length;
      return count >= (fewest.get(getCalleeName(call)) ?? Infinity) || addsIssue(call);
    },
  };
}

/** For each name of a rule, the fewest arguments with which it has a message. */
function countFewestArguments(validators: readonly Validator[]): Map<string, number> {
  const countNeeded = ({ position, fewestArguments }: Signature): number =>
    fewestArguments ?? (position === 'decorated' ? 0 : position + 1);
  const fewest = new Map<string, number>();
  for (const { functions, methods, context } of validators) {
    for (const [path, signatures] of [...functions, ...methods, ...(context?.methods ?? [])]) {
      const name = path.slice(path.indexOf('.') + 1);
      fewest.set(name, Math.min(...signatures.map(countNeeded), fewest.get(name) ?? Infinity));
    }
  }
  return fewest;
}

const isEverydayMethod = (name: string): boolean =>
  name in String.prototype || name in JSON || name in RegExp.prototype;

/** Matches a text that names a validator, or may give a message to a schema from another file. */
function buildCue(validators: readonly Validator[]): RegExp {
  const methods = validators
    .flatMap((each) => [...each.methods.keys()])
    .filter((name) => !(name in console));
  const call = (names: string[], args: string): string[] =>
    names.length > 0 ? [`\\.(?<!Math\\.)(?:${names.join('|')})\\(${args}`] : [];
  return new RegExp(
    [
      ...validators.flatMap(({ mention, cue }) => [mention.source, cue.source]),
      ...call(
        methods.filter((name) => !isEverydayMethod(name)),
        '[^)]',
      ),
      ...call(methods.filter(isEverydayMethod), '[^()]{1,200},'),
    ].join('|'),
  );
}
