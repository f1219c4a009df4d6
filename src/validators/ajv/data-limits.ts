import { isRecord } from '../../internal/is-record.js';
import { lookUp, type Table } from '../../internal/table.js';
import { valueAt } from '../adapter/index.js';
import { pointerKeys } from '../json-schema/pointer.js';
import { findHolders, gives } from './claims.js';
import { type Failure, isData } from './failure.js';
import type { Subschema } from './schema.js';

type Counts = Map<unknown, number>;

/** The keywords that take `$data` and report its value, by the type that this must have. */
const LIMIT_TYPES: Table<'number' | 'string' | 'object'> = {
  minimum: 'number',
  maximum: 'number',
  exclusiveMinimum: 'number',
  exclusiveMaximum: 'number',
  multipleOf: 'number',
  minLength: 'number',
  maxLength: 'number',
  minItems: 'number',
  maxItems: 'number',
  minProperties: 'number',
  maxProperties: 'number',
  formatMinimum: 'string',
  formatMaximum: 'string',
  formatExclusiveMinimum: 'string',
  formatExclusiveMaximum: 'string',
  enum: 'object',
};

/**
 * `const: { $data: '1/password' }` reports the password as the allowed value, and only `verbose` or
 * the schema says where it came from. Without those, we ask whether the input holds the limit.
 */
export class DataLimits {
  private everything: Set<unknown> | undefined;
  private readonly countsByRow = new Map<unknown, Counts>();

  constructor(
    private readonly input: unknown,
    private readonly schema: Subschema | undefined,
  ) {}

  /** Whether a failure's limit is, or may be, another field's value. */
  isCopy(failure: Failure, { isTag = false } = {}): boolean {
    const { keyword, params } = failure;
    const type = lookUp(LIMIT_TYPES, keyword);
    if (!type && keyword !== 'const') return false;
    const known = failure.usesData ?? this.askSchema(failure);
    if (known !== undefined) return known;

    const limit = params.allowedValue ?? params.allowedValues ?? params.multipleOf ?? params.limit;
    if (limit === undefined || typeof limit === 'boolean') return false;
    // Ajv compiles no schema with such a limit.
    if (type && typeof limit !== type) return true;
    // These would match by chance far more often than by `$data`.
    if (type && (limit === 0 || limit === 1)) return false;
    // A fixed tag is in other rows all the time, as a fixed number is.
    const isTelling = typeof limit === 'object' || (typeof limit === 'string' && !type && !isTag);
    return isTelling ? this.isAnywhere(limit) : this.isInRow(limit, pointerKeys(failure.pointer));
  }

  private askSchema(failure: Failure): boolean | undefined {
    if (!this.schema) return undefined;
    const holders = findHolders(this.schema, failure).filter((holder) => gives(holder, failure));
    if (holders.length === 0) return undefined;
    return holders.some(({ keywords }) => isData(keywords[failure.keyword]));
  }

  private isAnywhere(limit: unknown): boolean {
    if (!this.everything) {
      this.everything = new Set([this.input]);
      for (const value of this.everything) {
        if (typeof value !== 'object' || value === null) continue;
        for (const child of Object.values(value)) this.everything.add(child);
      }
    }
    return this.everything.has(limit);
  }

  /** Whether another field holds the limit, in the root or in a list's item on the way to `keys`. */
  private isInRow(limit: unknown, keys: readonly string[]): boolean {
    let count = 0;
    let value = this.input;
    let startsRow = true;
    for (const key of keys) {
      if (startsRow && isRecord(value)) count += this.countFields(value).get(limit) ?? 0;
      startsRow = Array.isArray(value);
      value = valueAt(value, [key]);
    }
    return count > (value === limit && !startsRow ? 1 : 0);
  }

  private countFields(row: object): Counts {
    const known = this.countsByRow.get(row);
    if (known) return known;
    const counts: Counts = new Map();
    const objects = new Set([row]);
    for (const object of objects) {
      for (const value of Object.values(object)) {
        if (isRecord(value)) objects.add(value);
        else counts.set(value, (counts.get(value) ?? 0) + 1);
      }
    }
    this.countsByRow.set(row, counts);
    return counts;
  }
}
