import {
  MAX_UNION_DEPTH,
  NO_MATCH,
  namedKeys,
  optionsRule,
  REQUIRED,
  reuseList,
  toFields,
  valueAt,
} from '../adapter/index.js';
import { countIssues, isEnclosing, type Row } from '../json-schema/error-row.js';
import { findErrorMessage } from './authors-text.js';
import type { Branch, Failure, Fields, OmitRest } from './failure.js';
import { findFields } from './fields.js';
import { type Check, KeywordError } from './keyword-error.js';
import { isChoice, isInside, type Subject, toFailures } from './keyword-rules.js';
import { type Crossing, findSubschema } from './schema-path.js';

export interface Union extends Crossing {
  keys: string[];
  /** How many unions lie around it. */
  level: number;
}

interface RoutedSubject extends Subject, Pick<Check, 'readRoute'> {}

/** Past this many failures of a branch, `matchUnion` looks only for a tag. */
const COMPARED = 200;

/** Each union on the way checks its value again, so an input must not choose how many there are. */
const MAX_CHECKED_DEPTH = 16;

/** Errors by the schema path of their branch. */
type Branches = Map<string, KeywordError[]>;

/** One error lists all missing fields. Those about keys only sum up the errors before them. */
export function weigh({ keyword, params }: Fields): number {
  if (keyword === 'required') return namedKeys(toFields(params).requiredProperties).length;
  return keyword === 'additionalProperties' || keyword === 'propertyNames' ? 0 : 1;
}

export const toKeywordErrors = (errors: Row, check: Check): KeywordError[] =>
  Array.from(errors, (error) => new KeywordError(toFields(error), check));

/** Reads the error at `start`, or the union that starts there. All errors lie in `level` unions. */
export function readNext(
  errors: KeywordError[],
  start: number,
  level: number,
  subject: RoutedSubject,
): { failures: Failure[]; end: number } {
  const { keys, route } = errors[start] as KeywordError;
  const crossing = route.unions[level];
  if (!crossing) return { failures: toFailures(errors, start, subject), end: start + 1 };

  const union = { ...crossing, keys: keys.slice(0, crossing.depth), level };
  const branches: Branches = new Map();
  let end = start;
  for (let error = errors[end]; error && isInside(error, union.keys); error = errors[++end]) {
    const inner = error.route.unions[level];
    if (inner?.schemaPath !== union.schemaPath) break;
    const branch = branches.get(inner.branchPath);
    if (branch) branch.push(error);
    else branches.set(inner.branchPath, [error]);
  }
  // TypeBox stops at `maxErrors`. Without the union's own error, the best branch may be unseen.
  const last = errors[end];
  const isWhole = last?.keyword === union.keyword && last.schemaPath === union.schemaPath;
  const failure = readUnion(union, isWhole ? branches : checkBranches(union, subject), subject);
  return { failures: [failure], end: isWhole ? end + 1 : end };
}

/** Errors that cannot help to choose the branch are left unread behind the failure before them. */
function readBranch(errors: KeywordError[], union: Union, subject: RoutedSubject): Failure[] {
  const level = union.level + 1;
  const isField = ({ keys }: { keys: readonly unknown[] }) => keys.length === union.keys.length + 1;
  function mayBeTag(error: KeywordError): boolean {
    const inner = error.route.unions[level];
    if (inner) return inner.depth <= union.keys.length + 1;
    return (isChoice(error) || isEnclosing(error)) && error.keys.length <= union.keys.length + 1;
  }
  function* readRest(start: number, end: number, omit: OmitRest): Generator<Failure> {
    for (let index = start; index < end; ) {
      const count = () =>
        countIssues(
          errors.slice(index, end).map(({ error }) => error),
          0,
          end - index,
          weigh,
        );
      if (omit(count)) return;
      const next = readNext(errors, index, level, subject);
      yield* next.failures;
      index = next.end;
    }
  }

  const failures: Failure[] = [];
  for (let index = 0; index < errors.length; ) {
    const next = readNext(errors, index, level, subject);
    for (const failure of next.failures) failures.push(failure);
    index = next.end;
    const last = next.failures.at(-1);
    if (!last || failures.length <= COMPARED) continue;
    if (last.rule.code === 'value.notAllowed' && isField(last)) continue;
    while (index < errors.length && !mayBeTag(errors[index] as KeywordError)) index++;
    const end = index;
    if (end > next.end) last.readRest = (omit) => readRest(next.end, end, omit);
  }
  return failures;
}

function checkBranches(union: Union, subject: RoutedSubject): Branches | undefined {
  const { input, checkPart, readRoute } = subject;
  const parts = findSubschema(subject, union.schemaPath, union.keyword);
  if (!Array.isArray(parts) || union.level >= MAX_CHECKED_DEPTH) return undefined;
  const branches: Branches = new Map();
  for (const [index, part] of parts.entries()) {
    const errors = checkPart?.(part, valueAt(input, union.keys));
    if (!errors) return undefined;
    const branchPath = `${union.schemaPath}/${union.keyword}/${index}`;
    branches.set(
      branchPath,
      toKeywordErrors(errors, { keys: union.keys, schemaPath: branchPath, readRoute }),
    );
  }
  return branches;
}

export function readUnion(
  union: Union,
  branches: Branches | undefined,
  subject: RoutedSubject,
): Failure {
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
      failures: readBranch(errors, union, subject),
      fields: findFields(findSubschema(subject, branchPath), value, subject.references),
    }));
  return { rule: NO_MATCH, keys, value, authored, readBranches };
}
