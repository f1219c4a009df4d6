import { isRecord, lookUp, valueAt } from '../adapter/index.js';
import { pointerKeys } from '../json-schema/pointer.js';
import { findHolders, gives } from './claims.js';
import { type Failure, isData } from './failure.js';
import type { Subschema } from './schema.js';

/** The keywords that take `$data` and report its value, by the type that this must have. */
const LIMIT_TYPES: Record<string, 'number' | 'string' | 'object'> = {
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
 * the schema says where it came from. Without those, a limit that merely equals a field is taken as
 * fixed, since most apps have no `$data`. A `const` is the exception, as it is how a password is repeated.
 */
export class DataLimits {
  private everything: Set<unknown> | undefined;
  private readonly valuesByParent = new Map<object, Set<unknown>>();

  constructor(
    private readonly input: unknown,
    private readonly schema: Subschema | undefined,
  ) {}

  /** Whether a failure's limit is, or may be, another field's value. */
  isCopy(failure: Failure, { isInUnion = false } = {}): boolean {
    const { keyword, params } = failure;
    const type = lookUp(LIMIT_TYPES, keyword);
    if (!type && keyword !== 'const') return false;
    const known = failure.usesData ?? this.askSchema(failure);
    if (known !== undefined) return known;

    const limit = params.allowedValue ?? params.allowedValues ?? params.multipleOf ?? params.limit;
    if (limit === undefined || typeof limit === 'boolean') return false;
    // Ajv compiles no schema with such a limit.
    if (type && typeof limit !== type) return true;
    // The very same list or object cannot be in the input by chance.
    if (typeof limit === 'object') return limit !== null && this.isAnywhere(limit);
    if (type || isInUnion) return false;
    return typeof limit === 'string' ? this.isAnywhere(limit) : this.isBeside(limit, failure);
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

  private isBeside(limit: unknown, { pointer }: Failure): boolean {
    const parent = pointer && valueAt(this.input, pointerKeys(pointer).slice(0, -1));
    if (!isRecord(parent)) return false;
    const values = this.valuesByParent.get(parent) ?? new Set(Object.values(parent));
    this.valuesByParent.set(parent, values);
    return values.has(limit);
  }
}
