import type { RunContext, RunResult } from '../adapter/index.js';
import { writeNote } from './path-note.js';
import { toFields, type ZodIssue } from './zod-issue.js';

type Parsed = { success: true; data: unknown } | { success: false; error: { issues: ZodIssue[] } };

export interface ZodSchema {
  readonly _zod?: { version?: { major: number; minor: number } };
  readonly '~standard'?: {
    validate(input: unknown): RunResult<ZodIssue> | Promise<RunResult<ZodIssue>>;
  };
  safeParse(input: unknown, context?: object): Parsed;
  safeParseAsync(input: unknown, context?: object): Promise<Parsed>;
}

export function runZod(
  schema: ZodSchema,
  input: unknown,
  _context: RunContext,
): RunResult<ZodIssue> | Promise<RunResult<ZodIssue>> {
  const version = schema._zod?.version;
  const hidesTags = version?.major === 4 && version.minor < 4 && 'safeParse' in schema;
  if (!hidesTags && schema['~standard']) return schema['~standard'].validate(input);
  // Zod writes to its context, so each call gets a new one.
  const createContext = (): object | undefined => (hidesTags ? { error: noteTags } : undefined);
  try {
    return toResult(schema.safeParse(input, createContext()));
  } catch {
    // Zod tells that a schema is async only by throwing. Any other error comes again.
    return schema.safeParseAsync(input, createContext()).then(toResult);
  }
}

function toResult(parsed: Parsed): RunResult<ZodIssue> {
  return parsed.success ? { value: parsed.data } : { issues: parsed.error.issues };
}

/** Before 4.4, only the union itself knows its tags. Giving no text leaves the message to Zod. */
function noteTags({ code, inst, path }: Record<string, unknown>): undefined {
  if (code !== 'invalid_union') return;
  const { def, propValues } = toFields(toFields(inst)._zod);
  const { discriminator } = toFields(def);
  const tags = typeof discriminator === 'string' && toFields(propValues)[discriminator];
  if (tags instanceof Set) writeNote(path, { options: [...tags] });
}
