/** One failure, not yet in any language. */
export interface Issue {
  code: string;
  /** Such as `guests.0.email`, and `""` at the root. A `.` or `\` in a key has a `\` before it. */
  path: string;
  params?: object;
  /** The author's own text. `localize` keeps it, unless a catalog translates that text. */
  message?: string;
}

/** A localized issue, ready to send. It can be localized again, also after a trip through JSON. */
export interface ValidationIssueJson {
  path: string;
  code: string;
  /** Plain text, never HTML-escaped. */
  message: string;
  /** JSON-safe: a Date is its ISO string, a bigint its digits. */
  params?: Record<string, unknown>;
  /** The field's translated name, where one is defined. */
  label?: string;
  /** The language that the message really came from. Absent for an untranslated author's text. */
  usedLanguage?: string;
  /** The request's first choice. Absent when it named none. */
  expectedLanguage?: string;
  /** The author's own text, where `message` stands in its place. */
  source?: string;
}

/** A localized issue: a shorter name for `ValidationIssueJson`. */
export type LocalizedIssue = ValidationIssueJson;
