import { isRecord, toFields } from '../internal/is-record.js';
import { valueAt } from '../validators/adapter/index.js';
import { type Definition, findChild, listChoices, unfold } from '../validators/zod/schema.js';

/** How many slashes to expect in one key, at most. Each try costs the length of the key. */
const MAX_SLASHES = 16;

/**
 * Zod's issue for an error of fastify-type-provider-zod. Before version 5, the provider kept the
 * issue. Now it keeps the fields, and joins the path.
 */
export function toZodIssue(error: unknown, input: unknown, schema: unknown): unknown {
  const { keyword, message, instancePath, params } = toFields(error);
  let path: (string | number)[] | undefined;
  return (
    toFields(params).issue ?? {
      ...toFields(params),
      code: keyword,
      message,
      // Split only for the issues that are listed.
      get path() {
        path ??= splitKeys(String(instancePath), input, schema);
        return path;
      },
    }
  );
}

/** The provider escapes no slash, so the input and the schema tell where a key ends. */
function splitKeys(joined: string, input: unknown, schema: unknown): (string | number)[] {
  const steps = joined === '/' ? [] : joined.slice(1).split('/');
  const keys: (string | number)[] = [];
  for (let start = 0, parent = input, schemas = [schema]; start < steps.length; ) {
    const definitions = unfold(schemas);
    const length = countSteps(steps.slice(start, start + MAX_SLASHES + 1), parent, definitions);
    const key = steps.slice(start, start + length).join('/');
    keys.push(Array.isArray(parent) && /^\d+$/.test(key) ? Number(key) : key);
    parent = valueAt(parent, [key]);
    schemas = definitions.map((definition) => findChild(definition, key));
    start += length;
  }
  return keys;
}

/** How many of these steps make the next key. Only the schema has a key that is missing. */
function countSteps(steps: string[], parent: unknown, definitions: Definition[]): number {
  const owners = [parent, ...definitions.map(({ shape }) => shape)].filter(isRecord);
  const recordKeys = definitions.flatMap(({ keyType }) => listChoices(keyType) ?? []);
  const last = steps.findLastIndex((_, end) => {
    const key = steps.slice(0, end + 1).join('/');
    return owners.some((owner) => Object.hasOwn(owner, key)) || recordKeys.includes(key);
  });
  return Math.max(last + 1, 1);
}
