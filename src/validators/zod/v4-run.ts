import type { RunContext, RunResult } from '../adapter/index.js';
import { mayWait } from './definition.js';
import { writeNote } from './path-note.js';
import { toArray, toZodFields, type ZodFields, type ZodIssue } from './zod-issue.js';

type Result = RunResult<ZodIssue> | Promise<RunResult<ZodIssue>>;

/** An issue before Zod has given it a message. */
type RawIssue = Record<string, unknown>;

interface Payload {
  value: unknown;
  issues: RawIssue[];
}

export interface Zod4Schema {
  readonly '~standard': { validate(input: unknown): Result };
  readonly _zod: {
    readonly version: { minor: number };
    readonly def: { error?: unknown };
    readonly constr: new (def: unknown) => Zod4Schema;
    run(payload: Payload, context: object): Payload | Promise<Payload>;
  };
}

/** Where Zod keeps what `z.config` was given, from 4.4. */
interface ZodGlobals {
  __zod_globalConfig?: { customError?: ((issue: RawIssue) => unknown) | undefined };
}

/** The message of this call, for every issue that nobody has worded. */
const UNWORDED = '';

let finishers: WeakMap<Zod4Schema, Zod4Schema> | undefined;

/** Validates in one pass, and tells the issues that the app has worded from the others. */
export function runZod4(schema: Zod4Schema, input: unknown, mode: RunContext['mode']): Result {
  // `false` lets Zod use its compiled code. Unset, it waits only where it meets a promise.
  const async = mayWait(schema) ? mode === 'async' || undefined : false;
  const context = { async, error: pickErrorMap(schema), reportInput: true };
  const payload = schema._zod.run({ value: input, issues: [] }, context);
  return payload instanceof Promise
    ? payload.then((settled) => finish(schema, settled))
    : finish(schema, payload);
}

const getConfig = (): ZodGlobals['__zod_globalConfig'] =>
  (globalThis as ZodGlobals).__zod_globalConfig;

function pickErrorMap({ _zod }: Zod4Schema): (issue: RawIssue) => unknown {
  const showsConfig = _zod.version.minor >= 4 && getConfig();
  return showsConfig ? markUnworded : leaveToZod;
}

/** A call's error map outranks the locale, as we want, and the app's own map, which we ask first. */
function markUnworded(issue: RawIssue): unknown {
  return getConfig()?.customError?.(issue) ?? UNWORDED;
}

/** Before 4.4 we cannot see the app's own map, and only the union itself knows its tags. */
function leaveToZod(issue: RawIssue): undefined {
  issue.isLeftToZod = true;
  if (issue.code !== 'invalid_union') return;
  const { def, propValues } = toZodFields(toZodFields(issue.inst)._zod);
  const { discriminator } = toZodFields(def);
  const tags = typeof discriminator === 'string' && toZodFields(propValues)[discriminator];
  if (tags instanceof Set) writeNote(issue.path, { options: [...tags] });
}

function finish(schema: Zod4Schema, payload: Payload): Result {
  if (payload.issues.length === 0) return { value: payload.value };
  // Finishing is a fifth of the work, and adds nothing to an issue that nobody can have worded.
  if (pickErrorMap(schema) === markUnworded && !getConfig()?.customError) {
    if (payload.issues.every(isPlain)) return { issues: payload.issues as unknown as ZodIssue[] };
  }
  const result = getFinisher(schema)['~standard'].validate(payload);
  if ('then' in result || !result.issues) return result;

  result.issues.forEach((issue, index) => {
    const raw = payload.issues[index] as RawIssue;
    // An issue that came with a message may be a copy from another parse, with Zod's text.
    if (raw.isLeftToZod || raw.message) return;
    if (issue.message !== UNWORDED) Object.assign(issue, { isAuthored: true });
    if ((raw.errors || raw.issues) && pickErrorMap(schema) === markUnworded) markAuthoredIn(raw);
  });
  return result;
}

const isPlain = ({ message, inst, schema, errors, issues }: RawIssue): boolean =>
  !(message || errors || issues || hasErrorMap(inst) || hasErrorMap(schema));

const hasErrorMap = (part: unknown): boolean =>
  !!(part as Partial<Zod4Schema> | undefined)?._zod?.def.error;

/** Zod gives raw issues their messages only at the end of a parse. This twin parses nothing else. */
function getFinisher(schema: Zod4Schema): Zod4Schema {
  finishers ??= new WeakMap();
  let finisher = finishers.get(schema);
  if (!finisher) {
    finisher = new schema._zod.constr(schema._zod.def);
    finisher._zod.run = ({ value }, context) => {
      Object.assign(context, { error: pickErrorMap(schema), reportInput: true });
      return value as Payload;
    };
    finishers.set(schema, finisher);
  }
  return finisher;
}

function markAuthoredIn(outer: ZodFields): void {
  const holders = [outer];
  for (const { errors, issues } of holders) {
    for (const issue of [...toArray(errors).flat(), ...toArray(issues)].map(toZodFields)) {
      if (issue.message !== UNWORDED) Object.assign(issue, { isAuthored: true });
      holders.push(issue);
    }
  }
}
