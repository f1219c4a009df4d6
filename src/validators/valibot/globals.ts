import type { Step } from './survey.js';
import type { ValibotIssue } from './valibot-issue.js';

export interface Config {
  readonly lang?: unknown;
  readonly message?: unknown;
}

type Run = (dataset: { value: unknown }, config: Config) => { issues?: ValibotIssue[] };

interface Probe extends Step {
  '~run': Run;
  readonly '~standard': { validate(input: unknown): unknown };
}

/** What an app has set for a whole copy of Valibot. */
export interface Globals {
  readConfig(): Config;
  /** Whether `setGlobalMessage` was called for a language. */
  hasGlobalMessage(lang: unknown): boolean;
  /** Whether `setSpecificMessage` or `setSchemaMessage` words the issues of a step. */
  hasPackMessage(step: Pick<Step, 'kind' | 'reference'>, lang: unknown): boolean;
}

/** Schemas that can be built from a list, and then refuse `undefined`. */
const PROBE_TYPE =
  /^(string|number|bigint|boolean|date|file|literal|picklist|array|record|tuple|(loose_|strict_)?object)$/;

let globalsByFactory: WeakMap<object, Globals> | undefined;

/**
 * We may not load Valibot, and a process may hold several copies. So we build a schema of our own
 * with the function that made one of these steps, and see what Valibot does with it.
 */
export function findGlobals(steps: Iterable<Step>): Globals | undefined {
  for (const { type, async, reference } of steps) {
    if (async || !PROBE_TYPE.test(type) || typeof reference !== 'function') continue;
    globalsByFactory ??= new WeakMap();
    try {
      const globals = globalsByFactory.get(reference) ?? probeGlobals(reference([]));
      globalsByFactory.set(reference, globals);
      return globals;
    } catch {
      // Another library's schema under one of Valibot's names.
    }
  }
  return undefined;
}

function probeGlobals(probe: Probe): Globals {
  const refuse = probe['~run'];
  const unworded = { ...probe, kind: 'validation', reference: undefined, message: undefined };
  function getMessage(step: object, config: Config): string | undefined {
    try {
      return refuse.call(step, { value: undefined }, config).issues?.[0]?.message;
    } catch {
      return undefined; // A message function is there, and did not expect our issue.
    }
  }
  // No app can have a message for a language that it has never seen.
  const defaultText = getMessage(unworded, { lang: {} });
  if (!defaultText) throw new TypeError('The probe accepts anything.');
  // Remembered, so that an app's function is not called for us again.
  const withGlobalMessage = new Set<unknown>();

  probe['~run'] = (_, config) => config as never;
  const { validate } = probe['~standard'];
  return {
    readConfig: () => validate(undefined) as Config,
    hasGlobalMessage(lang) {
      if (withGlobalMessage.has(lang)) return true;
      if (getMessage(unworded, { lang }) === defaultText) return false;
      withGlobalMessage.add(lang);
      return true;
    },
    hasPackMessage: ({ kind, reference }, lang) =>
      getMessage({ ...unworded, kind, reference }, { lang, message: '' }) !== '',
  };
}
