import type { Step, Survey } from './survey.js';
import { looksLikePack, type ValibotIssue } from './valibot-issue.js';

interface Probe {
  '~run'(dataset: { value: unknown }, config: object): { issues?: ValibotIssue[] };
}

/** Schemas that can be built from a list, and then refuse `undefined`. */
const PROBE_TYPE =
  /^(string|number|bigint|boolean|date|file|literal|picklist|array|record|tuple|(loose_|strict_)?object)$/;

/** Whether `setSpecificMessage` or `setSchemaMessage` has a message for issues of this type. */
function hasPack({ type, lang }: ValibotIssue, { steps }: Survey): boolean | undefined {
  // These take their messages from `addIssue`.
  if (type === 'raw_check' || type === 'raw_transform') return false;
  // For a step behind `lazy`, it must do that a pack is loaded at all.
  const { kind = 'schema', reference } = steps.get(type) ?? {};
  return hasPackMessage(steps.values(), { kind, reference }, lang);
}

/** Whether an issue's message is a pack's. */
export function isFromPack(issue: ValibotIssue, survey: Survey): boolean {
  const { type, message, received } = issue;
  const { steps, computedTypes } = survey;
  const isLoaded = hasPack(issue, survey);
  if (!isLoaded) return isLoaded ?? looksLikePack(issue);
  // Where it may also be the author's, a text that quotes the value is the one to lose.
  const mayBeAuthors = computedTypes.has(type) || steps.has('lazy');
  return !mayBeAuthors || String(message).includes(received);
}

/**
 * We may not load Valibot, and a process may hold several copies. So we build a schema with the
 * function that made one of `steps`, and let it fail in the name of `step`. Only a pack outranks
 * the message of that call. Gives `undefined` if no step can be built so.
 */
function hasPackMessage(
  steps: Iterable<Step>,
  step: Partial<Step>,
  lang: unknown,
): boolean | undefined {
  for (const { type, async, reference } of steps) {
    if (async || !PROBE_TYPE.test(type) || typeof reference !== 'function') continue;
    try {
      const probe: Probe = { ...reference([]), ...step, message: undefined };
      const { issues } = probe['~run']({ value: undefined }, { lang, message: '' });
      if (issues) return issues[0]?.message !== '';
    } catch {
      // Another library's schema under one of Valibot's names.
    }
  }
  return undefined;
}
