import { toZodFields, type ZodFields } from './zod-issue.js';

/** What a schema or a check of Zod 3 or 4 was built from. Any other value has no definition. */
export function findDefinition(schema: unknown): ZodFields | undefined {
  const { _zod, _def } = toZodFields(schema);
  return (toZodFields(_zod).def ?? _def) as ZodFields | undefined;
}

/** The kinds of schema and check that run the author's code, or hide others that may. */
const WAITING_KIND = /^(custom|transform|lazy|promise|Zod(Effects|Lazy|Promise))$/;

/** A getter in a shape can make new schemas without end. */
export const MAX_PARTS = 10_000;

/** Whether a schema could turn out asynchronous. Zod itself finds that out only by running it. */
export const mayWait = /* @__PURE__ */ createSearch(
  (kind, { transform }) => WAITING_KIND.test(kind) || !!transform,
);

/** Most schemas have none, and their issues then need no search for one. */
export const mayHaveUnion = /* @__PURE__ */ createSearch((kind) =>
  /^(Zod)?(union|lazy)$/i.test(kind),
);

/** Gives a function that says whether a schema may have a part that matches, and remembers it. */
function createSearch(
  matches: (kind: string, definition: ZodFields) => boolean,
): (schema: unknown) => boolean {
  const answers = new WeakMap<object, boolean>();

  function search(schema: object): boolean {
    const parts = new Set<unknown>([schema]);
    for (const part of parts) {
      const definition = findDefinition(part) ?? {};
      const { type, check, typeName } = definition;
      if (matches(String(typeName ?? check ?? type), definition) || parts.size > MAX_PARTS)
        return true;
      for (const child of listParts(definition)) parts.add(child);
    }
    return false;
  }

  return (schema) => {
    if (typeof schema !== 'object' || !schema) return false;
    return answers.get(schema) ?? answers.set(schema, search(schema)).get(schema) === true;
  };
}

/** The schemas and checks that a definition holds. */
export function listParts(definition: ZodFields): unknown[] {
  const { shape } = definition;
  const fields = toZodFields(typeof shape === 'function' ? shape() : shape);
  // The getter of `defaultValue` calls the author's function.
  const own = Object.values(Object.getOwnPropertyDescriptors(definition)).map(({ value }) => value);
  return [...own.flat(), ...Object.values(fields)].filter(findDefinition);
}
