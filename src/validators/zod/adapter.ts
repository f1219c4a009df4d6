import { type Adapter, isRecord, lookUp } from '../adapter/index.js';
import { convertZod } from './from-zod.js';
import { RULES } from './rules.js';
import { runZod, type ZodSchema } from './run.js';
import { UPGRADES } from './v3-issue.js';
import { toZodFields, type ZodFields, type ZodIssue } from './zod-issue.js';

export const zodAdapter: Adapter<ZodIssue, ZodSchema> = {
  vendor: 'zod',
  convert: convertZod,
  readError: ({ name, issues }: ZodFields) =>
    (name === 'ZodError' || name === '$ZodError') && Array.isArray(issues) ? issues : undefined,
  readPath: (issue) => issue?.path,
  isIssue: ({ code, path }: ZodFields) =>
    !!(lookUp(RULES, code) ?? lookUp(UPGRADES, code)) && Array.isArray(path),
  isSchema: ({ _def, safeParse, safeParseAsync }: ZodFields) =>
    typeof toZodFields(_def).typeName === 'string' && !!safeParse && !!safeParseAsync,
  run: runZod,
};

/** What to do about a schema of a Zod that we cannot run, if this is one. */
export function adviseOnOldZod({ _def, safeParse }: ZodFields): string | undefined {
  return isRecord(_def) && safeParse
    ? 'this Zod is too old. Upgrade to Zod 3.20 or later.'
    : undefined;
}
