import type { StandardResult, StandardSchema } from '../standard/schema.js';
import { writeNote } from './path-note.js';
import { toFields, type ZodIssue } from './zod-issue.js';

type Parsed = { success: true; data: unknown } | { success: false; error: { issues: ZodIssue[] } };

interface Parser {
  readonly _def?: { typeName?: unknown };
  readonly _zod?: { version?: { major: number; minor: number } };
  readonly '~standard'?: StandardSchema['~standard'];
  safeParse?(input: unknown, context?: object): Parsed;
  safeParseAsync?(input: unknown, context?: object): Promise<Parsed>;
}

/** Standard Schema's properties for a Zod that lacks them, or whose own would say too little. */
export function buildZodProps(schema: Parser): StandardSchema['~standard'] | undefined {
  const version = schema._zod?.version;
  const hidesTags = version?.major === 4 && version.minor < 4;
  const needsProps =
    hidesTags || (!schema['~standard'] && typeof schema._def?.typeName === 'string');
  if (!needsProps || !schema.safeParse || !schema.safeParseAsync) return undefined;
  const parser = schema as Required<Parser>;
  // Zod writes to its context, so each call gets a new one.
  const createContext = (): object | undefined => (hidesTags ? { error: noteTags } : undefined);
  return {
    ...schema['~standard'],
    version: 1,
    vendor: 'zod',
    validate(input) {
      try {
        return toResult(parser.safeParse(input, createContext()));
      } catch {
        // Zod tells that a schema is async only by throwing. Any other error comes again.
        return parser.safeParseAsync(input, createContext()).then(toResult);
      }
    },
  };
}

function toResult(parsed: Parsed): StandardResult<unknown> {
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
