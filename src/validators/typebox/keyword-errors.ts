import { toFields } from '../adapter/index.js';
import { countIssues, peekPointer, type Row } from '../json-schema/error-row.js';
import type { Failure, OmitRest } from './failure.js';
import { type Check, KeywordError } from './keyword-error.js';
import type { Subject } from './keyword-rules.js';
import { readNext, readUnion, toKeywordErrors, type Union, weigh } from './keyword-unions.js';
import { createRouteReader } from './schema-path.js';

/** Of all paths in a union. One with more is only said not to match, as it would take long to read. */
const MAX_UNION_CHARS = 2_000_000;

/** Reads the errors of `typebox`, which come in one row: each union's own follows its branches'. */
export function* readKeywordErrors(
  errors: Row,
  subject: Subject,
  omit: OmitRest,
): Generator<Failure> {
  const check: Check = { keys: [], schemaPath: '#', readRoute: createRouteReader() };
  const routed = { ...subject, readRoute: check.readRoute };
  for (let start = 0; start < errors.length; ) {
    if (omit(() => countIssues(errors, start, errors.length, weigh))) return;
    const { end, union } = findGroup(errors, start, check);
    const isTooLarge = union && measure(errors, start, end) > MAX_UNION_CHARS;
    if (isTooLarge) yield readUnion(union, undefined, routed);
    else {
      // A reader looks at the error before its own, and the one after.
      const before = Math.min(start, 1);
      const group = toKeywordErrors(errors.slice(start - before, end + 1), check);
      for (let index = before; index < before + end - start; ) {
        const next = readNext(group, index, 0, routed);
        yield* next.failures;
        index = next.end;
      }
    }
    start = end;
  }
}

/** The errors of the outermost union that starts here, or else one error. Reads only the first. */
function findGroup(errors: Row, start: number, check: Check): { end: number; union?: Union } {
  const first = new KeywordError(toFields(errors[start]), check);
  const [crossing] = first.route.unions;
  if (!crossing) return { end: start + 1 };
  let end = start + 1;
  // Its own error is the first with a schema path as short as the union's.
  while (end < errors.length && measureSchemaPath(errors[end - 1]) > crossing.schemaPath.length)
    end++;
  return { end, union: { ...crossing, keys: first.keys.slice(0, crossing.depth), level: 0 } };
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
