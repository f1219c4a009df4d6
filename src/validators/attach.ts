import { describe } from '../internal/arguments.js';
import type { KeyDefinition } from '../registry/key.js';

export function assertKey(caller: string, key: unknown): void {
  if (typeof (key as KeyDefinition | undefined)?.code === 'string') return;
  throw new TypeError(`${caller}: expected the result of defineIssue(), not ${describe(key)}.`);
}

/** A key with its params, as it rides on a validator's issue. */
export interface Attachment {
  code: string;
  params?: object | undefined;
}
