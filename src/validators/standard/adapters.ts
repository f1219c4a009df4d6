import { warnOnce } from '../../internal/warn-once.js';
import type { Issue } from '../../issue/issue.js';
import { type Adapter, type ConvertContext, INVALID, toIssue, toPath } from '../adapter/index.js';
import { convertWithin, type Limit } from '../adapter/limit.js';
import { getRegisteredAdapters } from '../adapter/register.js';
import { valibotAdapter } from '../valibot/adapter.js';
import { zodAdapter } from '../zod/adapter.js';
import { localizedAdapter } from './localized-adapter.js';
import type { StandardIssue } from './schema.js';

/** Ajv is no Standard Schema, so only the error handlers carry its adapter. */
const BUILT_IN: readonly Adapter[] = [localizedAdapter, valibotAdapter, zodAdapter];

export function findAdapter(vendor: string): Adapter | undefined {
  return getRegisteredAdapters().get(vendor) ?? BUILT_IN.find((each) => each.vendor === vendor);
}

/**
 * Asks each adapter in turn, and gives the first that has an answer. Registered adapters come
 * first, as the issues of one validator may look like Zod's.
 */
export function askAdapters<Answer>(
  ask: (adapter: Adapter) => Answer | false | undefined,
  builtIn = BUILT_IN,
): { adapter: Adapter; answer: Answer } | undefined {
  const registered = getRegisteredAdapters();
  const unreplaced = builtIn.filter(({ vendor }) => !registered.has(vendor));
  for (const adapter of [...registered.values(), ...unreplaced]) {
    const answer = attempt(adapter, ask);
    if (answer) return { adapter, answer };
  }
  return undefined;
}

const WHOLE: Limit = { maxIssues: Infinity, maxPathChars: Infinity };
const NO_LIST = {};

/** The input is invalid whatever the adapter does, so one that fails costs only the detail. */
export function convertSafely(
  adapter: Adapter,
  issues: readonly unknown[],
  { input, schema }: ConvertContext,
  limit: Limit = WHOLE,
): Issue[] {
  try {
    return convertWithin(limit, (omitIfFull) => {
      const converted = adapter.convert(issues, { input, schema, omitIfFull });
      if (Array.isArray(converted) && converted.every(isIssue)) return converted;
      // An async `convert` that rejects must not end the process.
      Promise.resolve(converted).catch(() => {});
      warnOnce(`"convert" of the adapter for "${adapter.vendor}" must return a list of issues.`);
      throw NO_LIST;
    });
  } catch (error) {
    if (error !== NO_LIST) warnOfFailure(adapter);
  }
  return convertWithin(limit, () =>
    Array.from(issues, (issue) => toIssue(INVALID, toPath((issue as StandardIssue)?.path))),
  );
}

const isIssue = (issue: Issue | undefined): boolean =>
  typeof issue?.code === 'string' && typeof issue.path === 'string';

/** Gives `undefined` where the adapter throws. */
export function attempt<Answer>(
  adapter: Adapter,
  ask: (adapter: Adapter) => Answer,
): Answer | undefined {
  try {
    return ask(adapter);
  } catch {
    warnOfFailure(adapter);
    return undefined;
  }
}

function warnOfFailure({ vendor }: Adapter): void {
  warnOnce(
    `the adapter for "${vendor}" threw, and was skipped. The error may contain the input, ` +
      'so it is not shown: call the adapter yourself to see it.',
  );
}
