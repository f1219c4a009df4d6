import { pointerKeys } from '../json-schema/pointer.js';
import type { Entry } from './batches.js';
import { claimBranches } from './claims.js';
import {
  branchNumber,
  type Failure,
  findHolder,
  isBelow,
  isOpenUnion,
  isUnion,
  isWithin,
  toFailure,
} from './failure.js';
import type { Subschema } from './schema.js';

/** A place in a schema where another schema may have judged the same value just before. */
const LATER_PLACE = /\/((all|any|one)Of\/[1-9]\d*|then|else|dependen\w+\/[^/]+)$/;
const LAST_BRANCHING = /^(.*\/(?:all|any|one)Of)\/\d+(?:\/then|\/else)?$/;

/**
 * Ajv gives one flat list, in which a keyword such as `anyOf` comes after the errors that made it
 * fail. This moves those under their union, and drops the ones that would say a thing twice.
 */
export function nest(
  entries: readonly Entry[],
  input: unknown,
  root: Subschema | undefined,
  isEcho: (failure: Failure) => boolean,
): Failure[] {
  const failures: Failure[] = [];
  for (const { error, rest } of entries) {
    const failure = toFailure(error);
    const last = failures.at(-1);
    const isDropped = isEcho(failure) || (last && sumsUp(failure, last));
    const holder = isDropped ? last : failure;
    if (rest && holder) holder.rest = [...(holder.rest ?? []), rest];
    if (isDropped) continue;
    if (isUnion(failure)) {
      const isClaimed =
        root && isOpenUnion(failure) && claimBranches(failures, failure, root, input);
      if (!isClaimed) failure.members = failures.splice(startOfUnion(failures, failure));
    } else if (failure.keyword === 'contains') failures.length = startOfSearch(failures, failure);
    else if (last && saysMore(failure, last)) failures.pop();
    failures.push(failure);
  }
  return failures;
}

function sumsUp({ keyword, pointer }: Failure, last: Failure): boolean {
  if (keyword === 'propertyNames') return last.isAboutName && last.pointer === pointer;
  return keyword === 'if' && isWithin(last, pointer);
}

/** Naming the choices covers naming their type. */
function saysMore(failure: Failure, last: Failure): boolean {
  return (
    (failure.keyword === 'enum' || failure.keyword === 'const') &&
    last.keyword === 'type' &&
    last.pointer === failure.pointer &&
    findHolder(last) === findHolder(failure)
  );
}

// An error from behind a `$ref` has a schema path that tells nothing of the way there.
// So every error about the union's value counts as a member, unless it is seen to be a neighbour's.
function startOfUnion(failures: readonly Failure[], union: Failure): number {
  const holder = findHolder(union);
  const siblings = LAST_BRANCHING.exec(holder)?.[1];
  const comesLater = LATER_PLACE.test(holder);
  let branch = Infinity;
  const isMember = (failure: Failure): boolean => {
    if (!isWithin(failure, union.pointer)) return false;
    const number = branchNumber(failure, union);
    if (number !== undefined) {
      branch = number;
      return true;
    }
    if (branch === 0 && comesLater) return false;
    if (failure.pointer === union.pointer && findHolder(failure) === holder) {
      // At the root of a schema, the same path may also be that of a referenced schema.
      return (
        holder === '#' && branch > 0 && (!isUnion(failure) || failure.keyword === union.keyword)
      );
    }
    const isRecursion = failure.schemaPath === union.schemaPath;
    return isRecursion || siblings === undefined || !isBelow(failure.schemaPath, siblings);
  };
  return failures.findLastIndex((failure) => !isMember(failure)) + 1;
}

/** `contains` tries the items in order, and reports each that is not the one it looks for. */
function startOfSearch(failures: readonly Failure[], contains: Failure): number {
  const holder = findHolder(contains);
  const neighbours = ['items', 'prefixItems', 'additionalItems'].map((name) => `${holder}/${name}`);
  let item = Infinity;
  const isAttempt = ({ pointer, schemaPath }: Failure): boolean => {
    if (!isBelow(pointer, contains.pointer)) return false;
    const later = item;
    item = Number(pointerKeys(pointer.slice(contains.pointer.length))[0]);
    return item <= later && !neighbours.some((path) => isBelow(schemaPath, path));
  };
  return failures.findLastIndex((failure) => !isAttempt(failure)) + 1;
}
