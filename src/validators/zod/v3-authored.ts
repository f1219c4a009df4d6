import { findDefinition, listParts, MAX_PARTS } from './definition.js';
import { toArray, toZodFields, type ZodFields } from './zod-issue.js';

/** The fields of a definition that hold a schema for the same value. */
const WRAPPED_FIELDS = ['innerType', 'schema', 'in', 'out', 'left', 'right', 'options'];
const CHECK_FIELDS = ['checks', 'minLength', 'maxLength', 'exactLength', 'minSize', 'maxSize'];

/**
 * Marks the issues whose text stands in the schema, at their path. Zod 3 asks a call's error map
 * last, and hands it the author's text and its own alike, so no marker can tell them apart.
 */
export function markAuthored(issues: readonly unknown[], schema: unknown): void {
  if (!mayHaveTexts(schema)) return;
  const lists = [issues];
  for (const list of lists) {
    for (const issue of list.map(toZodFields)) {
      const definitions = toArray(issue.path).reduce<ZodFields[]>(stepInto, unwrap([schema]));
      if (definitions.some((each) => hasText(each, issue)))
        Object.assign(issue, { isAuthored: true });
      for (const error of toArray(issue.unionErrors))
        lists.push(toArray(toZodFields(error).issues));
    }
  }
}

let answers: WeakMap<object, boolean> | undefined;

/** Most schemas have no texts, and following each issue's path takes longer than the parse. */
function mayHaveTexts(schema: unknown): boolean {
  answers ??= new WeakMap();
  const known = answers.get(schema as object);
  if (known !== undefined) return known;
  const parts = new Set([schema]);
  let hasAny = false;
  for (const part of parts) {
    const definition = findDefinition(part) ?? {};
    const checks = CHECK_FIELDS.flatMap((name) => definition[name]);
    hasAny =
      parts.size > MAX_PARTS ||
      !!definition.errorMap ||
      checks.some((check) => toZodFields(check).message !== undefined);
    if (hasAny) break;
    for (const child of listParts(definition)) parts.add(child);
  }
  answers.set(schema as object, hasAny);
  return hasAny;
}

function unwrap(schemas: readonly unknown[]): ZodFields[] {
  const definitions: ZodFields[] = [];
  const found = new Set(schemas);
  for (const schema of found) {
    const definition = findDefinition(schema);
    if (!definition) continue;
    definitions.push(definition);
    if (definition.typeName === 'ZodBranded') found.add(definition.type);
    for (const name of WRAPPED_FIELDS) {
      if (definition[name]) for (const inner of [definition[name]].flat()) found.add(inner);
    }
  }
  return definitions;
}

function stepInto(definitions: readonly ZodFields[], key: unknown): ZodFields[] {
  return unwrap(
    definitions.map(({ typeName, shape, catchall, items, rest, type, valueType }) => {
      if (typeof shape === 'function') return shape()[key as string] ?? catchall;
      if (Array.isArray(items)) return items[key as number] ?? rest;
      return typeName === 'ZodArray' ? type : valueType;
    }),
  );
}

function hasText(definition: ZodFields, issue: ZodFields): boolean {
  const { code, message, received } = issue;
  const isItsCheck = (check: unknown): boolean => toZodFields(check).message === message;
  if (CHECK_FIELDS.some((name) => definition[name] && [definition[name]].flat().some(isItsCheck))) {
    return code !== 'invalid_type';
  }
  // Zod's own map for `required_error` and the like. Any other is the author's, and has run once.
  const { errorMap } = definition;
  if (typeof errorMap !== 'function' || errorMap.name !== 'customMap') return false;
  const data = received === 'undefined' ? undefined : null;
  return errorMap({ code }, { data, defaultError: '' }).message === message;
}
