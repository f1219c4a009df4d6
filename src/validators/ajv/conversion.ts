import {
  type ConvertContext,
  INVALID,
  type Issue,
  type KeyPath,
  REQUIRED,
  type Rule,
  refineRule,
  toIssue,
  valueAt,
} from '../adapter/index.js';
import { countIssues, isEnclosing, peekPointer, type Row } from '../json-schema/error-row.js';
import { describeFormat, findExclusiveFields } from '../json-schema/finer-params.js';
import { IssueList, shareOptions } from '../json-schema/issue-list.js';
import { createKeyReader } from '../json-schema/pointer.js';
import { findBatchEnd, findUnionStart, foldRepetitions, type Range } from './batches.js';
import { chooseBranch } from './branches.js';
import { findHolders } from './claims.js';
import { DataLimits } from './data-limits.js';
import { type Failure, isOpenUnion, toFailure } from './failure.js';
import { nest } from './nest.js';
import { Outline } from './outline.js';
import { findField, toRule, WITHHELD } from './rules.js';
import type { Subschema } from './schema.js';
import { createEchoTest } from './unevaluated.js';

const FIRST_BATCH = 128;
const LARGEST_BATCH = 4096;

/** What an error takes to read, beside its pointer, in characters of pointer. */
const ERROR_COST = 100;

/** A union that takes more to read is only said not to match. A response has less time for it. */
const MAX_COST = 30_000_000;
const MAX_COST_IN_RESPONSE = 1_000_000;

/** Errors that are not read yet, and how many of them to read next. */
interface Unread extends Range {
  size: number;
}

/** Converts one validation's errors batch by batch, so that those not listed are never read. */
export class Conversion {
  private readonly list: IssueList;
  private readonly readKeys = createKeyReader();
  private readonly outline: Outline;
  private readonly limits: DataLimits;
  private readonly isEcho: (failure: Failure) => boolean;
  /** A stack, with the next one last, so that no depth of unions overflows the real one. */
  private readonly pending: (Failure | Unread)[];

  constructor(
    private readonly errors: Row,
    private readonly schema: Subschema | undefined,
    private readonly context: ConvertContext,
  ) {
    this.list = new IssueList(context.omitIfFull);
    this.outline = new Outline(errors);
    this.limits = new DataLimits(context.input, schema);
    this.isEcho = createEchoTest(errors, schema);
    this.pending = [{ start: 0, end: errors.length, size: FIRST_BATCH }];
  }

  run(): Issue[] {
    const { errors, list, pending } = this;
    for (let next = pending.pop(); next; next = pending.pop()) {
      if ('size' in next) {
        const { start, end } = next;
        if (!list.omitIfFull(() => countIssues(errors, start, end, weigh))) this.readBatch(next);
      } else {
        for (const rest of [...(next.rest ?? [])].reverse())
          pending.push({ ...rest, size: FIRST_BATCH });
        if (!list.omitIfFull()) this.convert(next);
      }
    }
    return list.issues;
  }

  private readBatch(unread: Unread): void {
    const { errors, pending, context } = this;
    const end = findBatchEnd(this.outline, unread, unread.size);
    if (end < unread.end)
      pending.push({ start: end, end: unread.end, size: Math.min(unread.size * 2, LARGEST_BATCH) });

    const entries = foldRepetitions(errors, { start: unread.start, end });
    const cost = entries.reduce(
      (sum, { error }) => sum + ERROR_COST + peekPointer(error).length,
      0,
    );
    const isTooLarge = cost > (context.omitIfFull ? MAX_COST_IN_RESPONSE : MAX_COST);
    const union = isTooLarge && entries.findLast(({ error }) => isEnclosing(error))?.error;
    if (union) {
      const { start } = unread;
      pending.push(toFailure(union));
      pending.push({ start, end: findUnionStart(errors, start, union), size: FIRST_BATCH });
      return;
    }
    const failures = nest(entries, context.input, this.schema, this.isEcho);
    for (const failure of failures.reverse()) pending.push(failure);
  }

  private convert(failure: Failure): void {
    const keys = this.readKeys(failure.pointer);
    const value = valueAt(this.context.input, keys);
    if (!isOpenUnion(failure) || toRule(failure, value) === REQUIRED) {
      this.addRule(failure, keys, value);
      return;
    }
    const match = chooseBranch(failure, value);
    if ('issues' in match) {
      for (const inner of match.issues.reverse()) this.pending.push(inner);
    } else {
      const isWithheld = match.rule.code === 'value.notAllowed' && this.offersCopy(failure);
      const rule = isWithheld ? WITHHELD : shareOptions(match.rule);
      const refined = refineRule(rule, valueAt(value, match.keys), failure.isAboutName);
      this.list.add(refined, [...keys, ...match.keys]);
    }
  }

  /** Whether the options that a union has joined may hold another field's value. */
  private offersCopy(union: Failure): boolean {
    const failures = new Set(union.members);
    for (const failure of failures) {
      const isChoice = failure.keyword === 'const' || failure.keyword === 'enum';
      if (isChoice && this.limits.isCopy(failure, { isInUnion: true })) return true;
      if (failure.pointer === union.pointer)
        for (const inner of failure.members) failures.add(inner);
    }
    return false;
  }

  private addRule(failure: Failure, parent: KeyPath, value: unknown): void {
    const { keyword, params, message } = failure;
    // The plugin ajv-errors replaces errors with one that has the author's text, and lists them.
    const isAuthors = keyword === 'errorMessage' && Array.isArray(params.errors);
    const [only] = isAuthors && (params.errors as Row).length === 1 ? (params.errors as Row) : [];
    const replaced = only === undefined ? undefined : toFailure(only);
    const cause = replaced?.pointer === failure.pointer ? replaced : failure;
    const field = findField(cause);
    const keys = field === undefined ? parent : [...parent, field];
    const found = toRule(cause, value);
    const rule =
      found.params && this.limits.isCopy(cause) ? WITHHELD : this.refine(found, cause, value);
    if (isAuthors) this.list.add(rule, keys, message);
    else if (rule === INVALID && message && toIssue(rule, '', message).code === message) {
      // An app's own keyword names its key by giving the code as its message.
      this.list.add(Object.keys(params).length > 0 ? { ...rule, params } : rule, keys, message);
    } else this.list.add(rule, keys);
  }

  private refine(rule: Rule, failure: Failure, value: unknown): Rule {
    if (rule === INVALID || rule.code === 'object.unknownKey') return rule;
    const [holder, other] =
      this.schema && failure.params.passingSchemas ? findHolders(this.schema, failure) : [];
    const fields = !other && findExclusiveFields(holder?.keywords.oneOf, value);
    const described = failure.usesData ? rule : describeFormat(rule, failure.params);
    return refineRule(fields || described, value, failure.isAboutName);
  }
}

/** These only sum up the error before them. */
const weigh = ({ keyword }: { keyword?: unknown }): number =>
  keyword === 'if' || keyword === 'propertyNames' ? 0 : 1;
