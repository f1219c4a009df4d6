import { type KeyPath, namedKeys } from '../keys.js';

/** The part of a Valibot issue that we read. */
export interface ValibotIssue {
  readonly kind: string;
  readonly type: string;
  readonly input: unknown;
  readonly expected: string | null;
  readonly received: string;
  readonly message: string;
  readonly requirement?: unknown;
  readonly path?: readonly { readonly key?: unknown; readonly origin?: string }[] | undefined;
  readonly issues?: readonly ValibotIssue[] | undefined;
}

/** Where `asMessage` leaves its key on an issue, for any copy of the package to find. */
export const ATTACHED: unique symbol = /* @__PURE__ */ Symbol.for('valingo.attached');

export interface Attached {
  [ATTACHED]?: { code: string; params: object | undefined };
}

/** The keys of an issue's path, up to the first that has no name, such as a place in a Set. */
export function toKeyPath({ path }: ValibotIssue): KeyPath {
  return namedKeys(Array.isArray(path) && path.map((step) => step?.key));
}

/**
 * The text that the schema's author wrote, if any. Valibot does not mark its default, which is
 * `Invalid <label>: Expected <expected> but received <received>` or `Invalid <label>: Received …`.
 */
export function authorsText({ message, expected, received }: ValibotIssue): string | undefined {
  if (typeof message !== 'string' || typeof received !== 'string' || message === '')
    return undefined;
  const middle = expected ? ' but received ' : ': Received ';
  const start = message.length - received.length - middle.length;
  // On text that was just concatenated, `indexOf` takes a third of the time of `startsWith`.
  const isDefault =
    start > 0 && message.indexOf(middle, start) === start && message.indexOf('Invalid ') === 0;
  return isDefault ? undefined : message;
}
