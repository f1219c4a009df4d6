import { describe } from '../internal/arguments.js';
import type { Issue } from './issue.js';

// Many libraries name an error `ValidationError`, and each copy of this package has its own class.
const BRAND = Symbol.for('valingo.ValidationError');

/**
 * An error that holds issues. Throw it in business code. The issues are localized where it is
 * caught.
 *
 * @example throw new ValidationError([seatsLeft.create({ left: 3 }, 'seats')]);
 */
export class ValidationError extends Error {
  override name = 'ValidationError';
  /** The issues, not localized yet. */
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[], options?: { cause?: unknown }) {
    if (!Array.isArray(issues)) {
      throw new TypeError(`ValidationError: expected a list of issues, not ${describe(issues)}.`);
    }
    super(summarize(issues), options);
    this.issues = issues;
  }

  /** Makes `instanceof` hold between the ESM and CJS builds, and other copies of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: a subclass inherits this method
    if (this !== ValidationError) return Function.prototype[Symbol.hasInstance].call(this, value);
    // biome-ignore-end lint/complexity/noThisInStatic: a subclass inherits this method
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  get [BRAND](): true {
    return true;
  }
}

/** It names no path, because a record's key is submitted data, and this text goes to logs. */
function summarize(issues: readonly Issue[]): string {
  const [first] = issues;
  if (!first) return 'Validation failed';
  const rest = issues.length > 1 ? `, and ${issues.length - 1} more` : '';
  return `Validation failed: ${first.code}${rest}`;
}
