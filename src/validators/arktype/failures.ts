import { isRecord, toFields } from '../../internal/is-record.js';
import {
  type Attachment,
  type KeyPath,
  MAX_UNION_DEPTH,
  NO_MATCH,
  namedKeys,
  REQUIRED,
  type Rule,
} from '../adapter/index.js';
import { type Fields, isStructuralPredicate, listInnerErrors } from './ark-error.js';
import { findAuthored } from './authors-text.js';
import { matchBranches } from './branches.js';
import { findKeywordRule } from './keywords.js';
import { toRule } from './rules.js';

/** What ArkType reports, in our terms. */
export interface Failure {
  rule: Rule;
  keys: KeyPath;
  authored?: string | Attachment | undefined;
  isFromCallback?: boolean;
}

/** Reads `ArkErrors`, or a list of errors. */
export function readFailures(errors: unknown): Failure[] {
  const list = Array.isArray(errors) ? errors : toFields(errors).issues;
  return Array.isArray(list) ? Array.from(list, toFields).flatMap((error) => read(error, 0)) : [];
}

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
  if (!isOpenUnion || rule === REQUIRED) return [{ rule, keys, authored, isFromCallback }];

  const match = matchBranches(error);
  if (authored !== undefined) {
    // A text for the whole union stays at the union.
    const isHere = 'rule' in match && match.keys.length === 0;
    return [{ rule: isHere ? match.rule : NO_MATCH, keys, authored }];
  }
  if ('issues' in match) return match.issues.flatMap(readInner);
  return [{ rule: match.rule, keys: [...keys, ...match.keys] }];
}

/** ArkType 2 looks for a tag even in what is no object, and reports the tag as missing. */
function lacksObject(error: Fields): boolean {
  const isTagMissing = isStructuralPredicate(error) && error.actual === 'undefined';
  return isTagMissing && error.data !== undefined && !isRecord(error.data);
}
