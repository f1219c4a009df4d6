import { isRecord } from '../../internal/is-record.js';
import { type Adapter, type Issue, UNSEEN } from '../adapter/index.js';
import { countOmitted, withOmitted } from '../adapter/limit.js';
import { askAdapters, convertSafely } from './adapters.js';
import type { StandardIssue } from './schema.js';
import { fallbackAdapter } from './unregistered.js';

/**
 * Converts the issues of a Standard Schema, or of `localized`, to issues for `localize`. It
 * recognizes each issue by its shape. An issue that no adapter recognizes keeps its message, with
 * the code `invalid`.
 *
 * @example localize(fromStandard(result.issues, input))
 */
export function fromStandard(
  issues: readonly StandardIssue[] | undefined,
  input: unknown = UNSEEN,
): Issue[] {
  // An adapter reads an issue in the light of the one before, so each gets whole runs.
  const runs: { adapter: Adapter; issues: unknown[] }[] = [];
  for (const issue of Array.isArray(issues) ? issues : []) {
    const adapter = detectAdapter(issue);
    const run = runs.at(-1);
    if (run?.adapter === adapter) run.issues.push(issue);
    else runs.push({ adapter, issues: [issue] });
  }
  const converted = runs.flatMap((run) => convertSafely(run.adapter, run.issues, { input }));
  return withOmitted(converted, countOmitted(issues ?? []));
}

function detectAdapter(issue: unknown): Adapter {
  const found = isRecord(issue) ? askAdapters((adapter) => adapter.isIssue?.(issue)) : undefined;
  return found?.adapter ?? fallbackAdapter;
}
