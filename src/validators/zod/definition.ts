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

let answers: WeakMap<object, boolean> | undefined;

/** Whether a schema could turn out asynchronous. Zod itself finds that out only by running it. */
export function mayWait(schema: object): boolean {
  answers ??= new WeakMap();
  if (!answers.has(schema)) answers.set(schema, searchForWaiting(schema));
  return answers.get(schema) === true;
}

function searchForWaiting(schema: object): boolean {
  const parts = new Set<unknown>([schema]);
  for (const part of parts) {
    const definition = findDefinition(part) ?? {};
    const { type, check, typeName, transform } = definition;
    const isWaiting = WAITING_KIND.test(String(typeName ?? check ?? type)) || !!transform;
    if (isWaiting || parts.size > MAX_PARTS) return true;
    for (const child of listParts(definition)) parts.add(child);
  }
  return false;
}

/** The schemas and checks that a definition holds. */
export function listParts(definition: ZodFields): unknown[] {
  const { shape } = definition;
  const fields = toZodFields(typeof shape === 'function' ? shape() : shape);
  // The getter of `defaultValue` calls the author's function.
  const own = Object.values(Object.getOwnPropertyDescriptors(definition)).map(({ value }) => value);
  return [...own.flat(), ...Object.values(fields)].filter(findDefinition);
}
