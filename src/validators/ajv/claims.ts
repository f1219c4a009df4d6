import { isRecord, UNSEEN, valueAt } from '../adapter/index.js';
import { pointerKeys } from '../json-schema/pointer.js';
import { type Failure, isData, isWithin, type Part } from './failure.js';
import { findField } from './rules.js';
import { type Subschema, unfold } from './schema.js';
import { findSchemas } from './walk.js';

/**
 * Takes a union's failures off the end of `failures`, and gives them to it by branch. Each branch,
 * from the last, claims those that its schema would give. Does nothing if they do not add up.
 */
export function claimBranches(
  failures: Failure[],
  union: Failure,
  root: Subschema,
  input: unknown,
): boolean {
  const holders = findHolders(root, union);
  let most = 0;
  // The value rules out more cuts, but `removeAdditional` may have changed it since.
  for (const value of new Set([valueAt(input, pointerKeys(union.pointer)), UNSEEN])) {
    for (const holder of holders) {
      const branches = holder.list(union.keyword);
      const parts =
        cut(failures, union, branches, value, true) ?? cut(failures, union, branches, value, false);
      const count = parts?.reduce((sum, part) => sum + part.failures.length, 0) ?? 0;
      if (count > most) [most, union.parts, union.holders] = [count, parts, []];
      if (count === most) union.holders?.push(holder);
    }
    if (most > 0) break;
  }
  if (most > 0) union.members = failures.splice(-most);
  return most > 0;
}

/** The schemas that may hold a failure's keyword. */
export function findHolders(root: Subschema, failure: Failure): Subschema[] {
  return findSchemas(root, pointerKeys(failure.pointer), 'all').filter((schema) =>
    schema.isHolder(failure.schemaPath, failure.keyword),
  );
}

function cut(
  failures: readonly Failure[],
  union: Failure,
  branches: Subschema[],
  value: unknown,
  allErrors: boolean,
): Part[] | undefined {
  const parts: Part[] = [];
  let start = failures.length;
  for (const schema of [...branches].reverse()) {
    const end = start;
    const taken = new Map<string, number>();
    for (; start > 0 && (allErrors || start === end); start--) {
      const failure = failures[start - 1] as Failure;
      if (!isWithin(failure, union.pointer)) break;
      const keys = pointerKeys(failure.pointer.slice(union.pointer.length));
      const sources = findSchemas(schema, keys, 'listed').filter((each) => gives(each, failure));
      // A schema gives a failure once, so the same again is the next branch's.
      const name = JSON.stringify([failure.schemaPath, keys, findField(failure)]);
      const count = taken.get(name) ?? 0;
      if (count >= sources.length) break;
      taken.set(name, count + 1);
    }
    const part = { schema, failures: failures.slice(start, end) };
    if (start === end || !namesMissing(part, union, value, allErrors)) return undefined;
    parts.push(part);
  }
  return parts.reverse();
}

/** A branch names every field that it misses, or without `allErrors` none but the first. */
function namesMissing(part: Part, union: Failure, value: unknown, allErrors: boolean): boolean {
  if (!isRecord(value)) return true;
  const named = part.failures
    .filter(({ keyword, pointer }) => keyword === 'required' && pointer === union.pointer)
    .map(findField);
  const missing = unfold([part.schema], allErrors ? 'always' : 'listed').map((schema) =>
    schema.findMissing(value),
  );
  return allErrors
    ? missing.flat().every((key) => named.includes(key))
    : named.every((key) => missing.some(([first]) => first === key));
}

/** Schemas that Ajv compiled apart share their paths, so what the keyword asks for must fit too. */
export function gives(schema: Subschema, failure: Failure): boolean {
  const { keyword, schemaPath, params, holders } = failure;
  if (holders) return holders.includes(schema);
  if (!schema.isHolder(schemaPath, keyword)) return false;
  if (keyword === 'false schema') return schema.schema === false;
  const own = schema.keywords[keyword];
  if (own === undefined) return false;
  if (isData(own)) return true;
  if (keyword === 'required') return Array.isArray(own) && own.includes(params.missingProperty);
  if (keyword === 'additionalProperties') {
    return schema.find('properties', findField(failure)).length === 0;
  }
  const { allowedValue, allowedValues, type, pattern, format, multipleOf, limit } = params;
  const asked = allowedValue ?? allowedValues ?? type ?? pattern ?? format ?? multipleOf ?? limit;
  const isExtraItem = own === false && keyword !== 'const';
  return asked === undefined || asked === own || isExtraItem || toJson(asked) === toJson(own);
}

const toJson = (value: unknown): string => JSON.stringify([value].flat());
