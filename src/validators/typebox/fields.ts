import { isRecord } from '../../internal/is-record.js';
import type { BranchFields } from '../adapter/index.js';
import { toFields } from './failure.js';

/** The keys of a value that a branch declares. Unknown without the two, or behind a `$ref`. */
export function findFields(branch: unknown, value: unknown): BranchFields | undefined {
  if (!isRecord(value)) return undefined;
  const fields = new Map<string, boolean>();
  const parts = new Set([branch]);
  for (const part of parts) {
    if (!isRecord(part) || '$ref' in part) return undefined;
    for (const inner of Array.isArray(part.allOf) ? part.allOf : []) parts.add(inner);
    for (const [key, schema] of Object.entries(toFields(part.properties))) {
      if (Object.hasOwn(value, key)) fields.set(key, fields.get(key) || isChoice(schema));
    }
  }
  return fields;
}

function isChoice(schema: unknown): boolean {
  const { anyOf } = toFields(schema);
  const branches = Array.isArray(anyOf) ? anyOf : [schema];
  return branches.map(toFields).every((branch) => 'const' in branch || 'enum' in branch);
}
