import type { Attachment } from '../adapter/index.js';

/** The part of a Valibot issue that we read. */
export interface ValibotIssue {
  readonly kind: string;
  readonly type: string;
  readonly input: unknown;
  readonly expected: string | null;
  readonly received: string;
  readonly message: string;
  readonly requirement?: unknown;
  readonly lang?: unknown;
  /** Ours, on a union, where the schema has shown whether its message is the author's. */
  isAuthored?: boolean;
  readonly path?: readonly ValibotStep[] | undefined;
  readonly issues?: readonly ValibotIssue[] | undefined;
}

export interface ValibotStep {
  readonly type?: string;
  readonly key?: unknown;
  readonly origin?: string;
  readonly input?: unknown;
}

/** Where `asMessage` leaves its key on an issue, for any copy of the package to find. */
export const ATTACHED: unique symbol = /* @__PURE__ */ Symbol.for('valingo.attached');

export interface Attached {
  [ATTACHED]?: Attachment;
}

/** Before 0.31, an issue has a `reason` where it now has a `kind` and a `type`. */
export const isOldValibotIssue = (issue: object): boolean =>
  'reason' in issue && 'abortEarly' in issue;

/** Gives the text that the schema's author wrote for an issue, if any. */
export type ReadText = (issue: ValibotIssue) => string | undefined;

const LONG_EXPECTED = 500;
/** The length of `Invalid type: Expected  but received `. The label `value` has one letter more. */
const FOR_TYPE = 37;

/**
 * For issues without their schema. Valibot does not mark its default message, which is
 * `Invalid <label>: Expected <expected> but received <received>` or `Invalid <label>: Received …`.
 */
export function guessAuthorsText({
  message,
  expected,
  received,
}: ValibotIssue): string | undefined {
  if (typeof message !== 'string' || typeof received !== 'string' || message === '')
    return undefined;
  // Reading a message makes V8 join its parts, and so copy a long list of options for each issue.
  const { length } = expected ?? '';
  const ownWords = message.length - length - received.length;
  if (length > LONG_EXPECTED && (ownWords === FOR_TYPE || ownWords === FOR_TYPE + 1))
    return undefined;
  const end = message.length - received.length - 1;
  // V8 compares slices of up to 12 characters in half the time of `startsWith` or `indexOf`.
  const middle = expected ? 'but received' : ': Received';
  const isDefault =
    end > middle.length &&
    message.slice(0, 8) === 'Invalid ' &&
    message.slice(end - middle.length, end) === middle;
  return isDefault ? undefined : message;
}

/**
 * Where we cannot ask Valibot for a language pack. A pack needs a `lang`, and quotes the value. A
 * short number in a text may well be the author's own.
 */
export const looksLikePack = ({ lang, message, received }: ValibotIssue): boolean =>
  !!lang && /^"|\d{4}/.test(received) && `${message}`.includes(received);
