import { toFields } from '../../internal/is-record.js';
import { MAX_UNION_DEPTH, NO_MATCH, optionsRule, REQUIRED, valueAt } from '../adapter/index.js';
import { pointerKeys } from '../json-schema/pointer.js';
import { findErrorMessage } from './authors-text.js';
import type { Branch, Failure } from './failure.js';
import { findFields } from './fields.js';
import { isInside, type KeywordError, type Subject, toFailures } from './keyword-rules.js';
import { type Crossing, findSubschema, readRoute } from './schema-path.js';

interface Union extends Crossing {
  keys: string[];
  /** How many unions lie around it. */
  level: number;
}

/** Errors by the schema path of their branch. */
type Branches = Map<string, KeywordError[]>;

/** Reads the errors of `typebox`, which come in one row: each union's own follows its branches'. */
export function readKeywordErrors(errors: readonly unknown[], subject: Subject): Failure[] {
  return readLevel(toKeywordErrors(errors, [], '#'), 0, subject);
}

/** `keys` and `base` lead to the value and the schema that were checked. */
function toKeywordErrors(errors: readonly unknown[], keys: string[], base: string): KeywordError[] {
  return Array.from(errors, toFields).map(({ keyword, params, instancePath, schemaPath }) => {
    const path = typeof schemaPath === 'string' ? base + schemaPath.slice(1) : base;
    return {
      keyword,
      params: toFields(params),
      keys: typeof instancePath === 'string' ? [...keys, ...pointerKeys(instancePath)] : keys,
      schemaPath: path,
      route: readRoute(path),
    };
  });
}

/** `level` is the number of unions that all these errors lie in. */
function readLevel(errors: KeywordError[], level: number, subject: Subject): Failure[] {
  const failures: Failure[] = [];
  for (let index = 0; index < errors.length; ) {
    const { keys, route } = errors[index] as KeywordError;
    const crossing = route.unions[level];
    if (!crossing) {
      for (const failure of toFailures(errors, index++, subject)) failures.push(failure);
      continue;
    }
    const union = { ...crossing, keys: keys.slice(0, crossing.depth), level };
    const branches: Branches = new Map();
    for (let error = errors[index]; error && isInside(error, union.keys); error = errors[++index]) {
      const inner = error.route.unions[level];
      if (inner?.schemaPath !== union.schemaPath) break;
      const branch = branches.get(inner.branchPath) ?? [];
      branches.set(inner.branchPath, branch);
      branch.push(error);
    }
    // TypeBox stops at `maxErrors`. Without the union's own error, the best branch may be unseen.
    const last = errors[index];
    const isWhole = last?.keyword === union.keyword && last.schemaPath === union.schemaPath;
    if (isWhole) index++;
    failures.push(readUnion(union, isWhole ? branches : checkBranches(union, subject), subject));
  }
  return failures;
}

function checkBranches(union: Union, { input, schema, checkPart }: Subject): Branches | undefined {
  const parts = findSubschema(schema, union.schemaPath, union.keyword);
  if (!Array.isArray(parts) || union.level >= MAX_UNION_DEPTH) return undefined;
  const branches: Branches = new Map();
  for (const [index, part] of parts.entries()) {
    const errors = checkPart?.(part, valueAt(input, union.keys));
    if (!errors) return undefined;
    const branchPath = `${union.schemaPath}/${union.keyword}/${index}`;
    branches.set(branchPath, toKeywordErrors(errors, union.keys, branchPath));
  }
  return branches;
}

function readUnion(union: Union, branches: Branches | undefined, subject: Subject): Failure {
  const { keys, level } = union;
  const value = valueAt(subject.input, keys);
  const authored = findErrorMessage(findSubschema(subject.schema, union.schemaPath), union.keyword);
  if (value === undefined) return { rule: REQUIRED, keys, authored };
  if (!branches || level >= MAX_UNION_DEPTH) return { rule: NO_MATCH, keys, authored };

  // A union of literals is one choice, and so can be the tag of the union around it.
  const literals = Array.from(branches.values(), (errors) =>
    errors.find((error) => error.keyword === 'const' && error.keys.length === keys.length),
  );
  if (!literals.includes(undefined)) {
    const rule = optionsRule(literals.map((literal) => literal?.params.allowedValue));
    return { rule, keys, authored, rejectsKind: true };
  }
  const readBranches = (): Branch[] =>
    Array.from(branches, ([branchPath, errors]) => ({
      failures: readLevel(errors, level + 1, subject),
      fields: findFields(findSubschema(subject.schema, branchPath), value),
    }));
  return { rule: NO_MATCH, keys, authored, readBranches };
}
