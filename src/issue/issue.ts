import { describe } from '../internal/arguments.js';

/** One validation failure that is not localized yet. */
export interface Issue {
  /** Identifies the failed rule, such as `string.tooShort`. */
  code: string;
  /**
   * The field, such as `guests.0.email`, or `""` for the root. A `.` or `\` in a key is escaped
   * with `\`.
   */
  path: string;
  /** The values for the message, such as `{ min: 3 }`. */
  params?: object;
  /** A custom message from the schema. `localize` keeps it, unless a catalog translates it. */
  message?: string;
}

/** A localized issue, ready to send. It can be localized again, even after it was sent as JSON. */
export interface ValidationIssueJson {
  /** The field, such as `guests.0.email`, or `""` for the root. */
  path: string;
  /** Identifies the failed rule, such as `string.tooShort`. */
  code: string;
  /** The localized message. It is plain text, and is never HTML-escaped. */
  message: string;
  /**
   * The values for the message, safe for JSON. A `Date` becomes an ISO string, and a bigint becomes
   * a string of digits.
   */
  params?: Record<string, unknown>;
  /** The translated name of the field, if it has a label. */
  label?: string;
  /** The actual language of the message. Absent for a custom message that is not translated. */
  usedLanguage?: string;
  /** The language that the request preferred. Absent if the request named no language. */
  expectedLanguage?: string;
  /** The original custom message, if `message` replaced it. */
  source?: string;
}

/** A localized issue: a shorter name for `ValidationIssueJson`. */
export type LocalizedIssue = ValidationIssueJson;

export function assertIssues(caller: string, issues: unknown): void {
  if (Array.isArray(issues)) return;
  throw new TypeError(`${caller}: expected a list of issues, not ${describe(issues)}.`);
}
