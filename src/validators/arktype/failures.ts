import {
  type Attachment,
  isRecord,
  type KeyPath,
  MAX_UNION_DEPTH,
  NO_MATCH,
  namedKeys,
  REQUIRED,
  type Rule,
  refineRule,
  toFields,
  valueAt,
} from '../adapter/index.js';
import { type Fields, isStructuralPredicate, listInnerErrors } from './ark-error.js';
import { findAuthored } from './authors-text.js';
import { matchBranches } from './branches.js';
import { describePattern, findKeywordRule } from './keywords.js';
import { toRule } from './rules.js';

/** What ArkType reports, in our terms. */
export interface Failure {
  rule: Rule;
  keys: KeyPath;
  authored?: string | Attachment | undefined;
  isFromCallback?: boolean;
}

/** Errors that are read only if they are listed, as ArkType takes long to word one. */
export interface Unread {
  /** The keys that all of them lie below. */
  keys: KeyPath;
  count: number;
  open(): Entry[];
}

export type Entry = Failure | Unread;

/** Takes `ArkErrors`, or a list of errors, about the value that `base` leads to. */
export function listEntries(errors: unknown, base: KeyPath = []): Unread[] {
  const list = Array.isArray(errors) ? errors : toFields(errors).issues;
  const entries: Unread[] = [];
  for (const error of Array.isArray(list) ? list : [])
    entries.push(new UnreadError(toFields(error), base));
  return entries;
}

/** A class, as there may be 100,000 of these, and a closure for each is slow. */
class UnreadError implements Unread {
  readonly keys: KeyPath;
  readonly count: number;

  constructor(
    private readonly error: Fields,
    private readonly base: KeyPath,
  ) {
    this.keys = this.locate(namedKeys(error.path));
    this.count = error.code === 'intersection' ? listInnerErrors(error).length || 1 : 1;
  }

  open(): Failure[] {
    return read(this.error, 0).map((failure) => ({ ...failure, keys: this.locate(failure.keys) }));
  }

  private locate(keys: KeyPath): KeyPath {
    return this.base.length > 0 ? [...this.base, ...keys] : keys;
  }
}

export const openAll = (entries: readonly Entry[]): Failure[] =>
  entries.flatMap((entry) => ('open' in entry ? openAll(entry.open()) : entry));

function read(error: Fields, depth: number): Failure[] {
  const inner = depth < MAX_UNION_DEPTH ? listInnerErrors(error) : [];
  const readInner = (each: Fields): Failure[] => read(each, depth + 1);
  // ArkType 2 joins the errors of one value into one.
  if (error.code === 'intersection' && inner.length > 0) return inner.flatMap(readInner);

  const keys = namedKeys(error.path);
  const rule = toRule(error);
  const authored = findAuthored(error, rule);
  if (lacksObject(error))
    return [{ rule: { code: 'object.type' }, keys: keys.slice(0, -1), authored }];
  const isOpenUnion = error.code === 'union' && inner.length > 0 && !findKeywordRule(error);
  const isFromCallback = error.code === 'predicate' && !isStructuralPredicate(error);
  if (!isOpenUnion || rule === REQUIRED)
    return [
      {
        rule: refineRule(describePattern(rule, error), error.data),
        keys,
        authored,
        isFromCallback,
      },
    ];

  const match = matchBranches(error);
  if (authored !== undefined) {
    // A text for the whole union stays at the union.
    const isHere = 'rule' in match && match.keys.length === 0;
    return [{ rule: isHere ? match.rule : NO_MATCH, keys, authored }];
  }
  if ('issues' in match) return match.issues.flatMap(readInner);
  return [
    {
      rule: refineRule(match.rule, valueAt(error.data, match.keys)),
      keys: [...keys, ...match.keys],
    },
  ];
}

/** ArkType 2 looks for a tag even in what is no object, and reports the tag as missing. */
function lacksObject(error: Fields): boolean {
  const isTagMissing = isStructuralPredicate(error) && error.actual === 'undefined';
  return isTagMissing && error.data !== undefined && !isRecord(error.data);
}
