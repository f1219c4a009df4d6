import { toFields } from '../../internal/is-record.js';
import { reuseList } from '../../internal/reuse-list.js';
import {
  MAX_UNION_DEPTH,
  NO_MATCH,
  namedKeys,
  optionsRule,
  REQUIRED,
  valueAt,
} from '../adapter/index.js';
import { countIssues, peekPointer, type Row } from '../json-schema/error-row.js';
import { findErrorMessage } from './authors-text.js';
import type { Branch, Failure, Fields, OmitRest } from './failure.js';
import { findFields } from './fields.js';
import { KeywordError } from './keyword-error.js';
import { isInside, type Subject, toFailures } from './keyword-rules.js';
import { type Crossing, findSubschema } from './schema-path.js';

interface Union extends Crossing {
  keys: string[];
  /** How many unions lie around it. */
  level: number;
}

/** Of all paths in a union. One with more is only said not to match, as it would take long to read. */
const MAX_UNION_CHARS = 2_000_000;

/** Each union on the way checks its value again, so an input must not choose how many there are. */
const MAX_CHECKED_DEPTH = 16;

/** Errors by the schema path of their branch. */
type Branches = Map<string, KeywordError[]>;

/** Reads the errors of `typebox`, which come in one row: each union's own follows its branches'. */
export function* readKeywordErrors(
  errors: Row,
  subject: Subject,
  omit: OmitRest,
): Generator<Failure> {
  for (let start = 0; start < errors.length; ) {
    if (omit(() => countIssues(errors, start, errors.length, weigh))) return;
    const { end, union } = findGroup(errors, start);
    const isTooLarge = union && measure(errors, start, end) > MAX_UNION_CHARS;
    if (isTooLarge) yield readUnion(union, undefined, subject);
    else {
      // A reader looks at the error before its own, and the one after.
      const before = Math.min(start, 1);
      const group = toKeywordErrors(errors.slice(start - before, end + 1), [], '#');
      yield* readLevel(group, 0, subject, before, before + end - start);
    }
    start = end;
  }
}

/** The errors of the outermost union that starts here, or else one error. Reads only the first. */
function findGroup(errors: Row, start: number): { end: number; union?: Union } {
  const [{ route, keys }] = toKeywordErrors([errors[start]], [], '#') as [KeywordError];
  const [crossing] = route.unions;
  if (!crossing) return { end: start + 1 };
  let end = start + 1;
  // Its own error is the first with a schema path as short as the union's.
  while (end < errors.length && measureSchemaPath(errors[end - 1]) > crossing.schemaPath.length)
    end++;
  return { end, union: { ...crossing, keys: keys.slice(0, crossing.depth), level: 0 } };
}

function measureSchemaPath(error: unknown): number {
  const { schemaPath } = toFields(error);
  return typeof schemaPath === 'string' ? schemaPath.length : 0;
}

function measure(errors: Row, start: number, end: number): number {
  let chars = 0;
  for (let index = start; index < end; index++)
    chars += measureSchemaPath(errors[index]) + peekPointer(errors[index]).length;
  return chars;
}

/** One error lists all missing fields. Those about keys only sum up the errors before them. */
function weigh({ keyword, params }: Fields): number {
  if (keyword === 'required') return namedKeys(toFields(params).requiredProperties).length;
  return keyword === 'additionalProperties' || keyword === 'propertyNames' ? 0 : 1;
}

/** `keys` and `base` lead to the value and the schema that were checked. */
function toKeywordErrors(errors: Row, keys: string[], base: string): KeywordError[] {
  return Array.from(errors, (error) => new KeywordError(toFields(error), keys, base));
}

/** `level` is the number of unions that all these errors lie in. */
function readLevel(
  errors: KeywordError[],
  level: number,
  subject: Subject,
  start = 0,
  end = errors.length,
): Failure[] {
  const failures: Failure[] = [];
  for (let index = start; index < end; ) {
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

function checkBranches(union: Union, subject: Subject): Branches | undefined {
  const { input, checkPart } = subject;
  const parts = findSubschema(subject, union.schemaPath, union.keyword);
  if (!Array.isArray(parts) || union.level >= MAX_CHECKED_DEPTH) return undefined;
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
  const authored = findErrorMessage(findSubschema(subject, union.schemaPath), union.keyword);
  if (value === undefined) return { rule: REQUIRED, keys, authored };
  if (!branches || level >= MAX_UNION_DEPTH) return { rule: NO_MATCH, keys, value, authored };

  // A union of literals is one choice, and so can be the tag of the union around it.
  const literals = Array.from(branches.values(), (errors) =>
    errors.find((error) => error.keyword === 'const' && error.keys.length === keys.length),
  );
  if (!literals.includes(undefined)) {
    const rule = optionsRule(reuseList(literals.map((literal) => literal?.params.allowedValue)));
    return { rule, keys, value, authored, rejectsKind: true };
  }
  const readBranches = (): Branch[] =>
    Array.from(branches, ([branchPath, errors]) => ({
      failures: readLevel(errors, level + 1, subject),
      fields: findFields(findSubschema(subject, branchPath), value, subject.references),
    }));
  return { rule: NO_MATCH, keys, value, authored, readBranches };
}
