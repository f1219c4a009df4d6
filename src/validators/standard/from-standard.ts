import { isRecord } from '../../internal/is-record.js';
import type { Issue } from '../../issue/issue.js';
import { extendPath, namedKeys } from '../keys.js';
import { INVALID, toIssue } from '../rule.js';
import { lookUp, type Table } from '../table.js';
import { fromValibot } from '../valibot/from-valibot.js';
import { isOldValibotIssue } from '../valibot/valibot-issue.js';
import { fromZod } from '../zod/from-zod.js';
import { RULES as ZOD_RULES } from '../zod/rules.js';
import { UPGRADES } from '../zod/v3-issue.js';

type Fields = Record<string, unknown>;
type Adapter = (issues: never[], input: unknown) => Issue[];

/** The vendor of a `localized` schema, which also marks its issues. */
export const VENDOR = 'valingo';

const fromLocalized: Adapter = (issues) =>
  issues.map((issue) => ({ ...toFields(issue), path: toPath(issue) }) as Issue);

const fromUnknown: Adapter = (issues) =>
  issues.map((issue) => {
    const { message } = toFields(issue);
    return toIssue(INVALID, toPath(issue), (typeof message === 'string' && message) || undefined);
  });

const ADAPTERS: Table<Adapter> = { valibot: fromValibot, zod: fromZod, valingo: fromLocalized };

/**
 * Turns the issues of any Standard Schema into issues for `localize`. Without `vendor`, each is
 * known by its shape. Those of an unknown vendor keep their text, under `invalid`.
 */
export function fromStandard(
  issues: readonly unknown[],
  input?: unknown,
  vendor?: string,
): Issue[] {
  // An adapter reads an issue in the light of the one before, so each gets whole runs.
  const runs: { adapter: Adapter; issues: unknown[] }[] = [];
  for (const issue of Array.isArray(issues) ? issues : []) {
    const adapter = lookUp(ADAPTERS, vendor ?? detectVendor(toFields(issue))) ?? fromUnknown;
    const run = runs.at(-1);
    if (run?.adapter === adapter) run.issues.push(issue);
    else runs.push({ adapter, issues: [issue] });
  }
  return runs.flatMap((run) => run.adapter(run.issues as never[], input));
}

function detectVendor(issue: Fields): string | undefined {
  if (issue.vendor === VENDOR) return VENDOR;
  if (typeof issue.kind === 'string' && typeof issue.received === 'string') return 'valibot';
  if (isOldValibotIssue(issue)) return 'valibot';
  const isZodCode = lookUp(ZOD_RULES, issue.code) ?? lookUp(UPGRADES, issue.code);
  return isZodCode && Array.isArray(issue.path) ? 'zod' : undefined;
}

const toFields = (issue: unknown): Fields => (isRecord(issue) ? issue : {});

function toPath(issue: unknown): string {
  const { path } = toFields(issue);
  if (!Array.isArray(path)) return '';
  const keys = Array.from(path, (step) => (isRecord(step) ? step.key : step));
  return extendPath(undefined, namedKeys(keys)) ?? '';
}
