import { type Attachment, UNSEEN } from '../adapter/index.js';
import { readNote } from './path-note.js';
import type { ZodFields } from './zod-issue.js';

/** What `asError` gives Zod 3. `attach` is ours, and tells it from an app's own error map. */
export interface ErrorMap {
  (issue: object, context: { data: unknown }): { message: string };
  attach(issue: object): Attachment;
}

/** The key that `asError` or `asIssue` gave an issue. `value` is what it is about, or `UNSEEN`. */
export function findAttachment(issue: ZodFields, value: unknown): Attachment | undefined {
  if (typeof issue.valingo?.code === 'string') return issue.valingo;
  const attached = readNote(issue.path)?.attached;
  if (attached && attached.message === issue.message) return attached.valingo;
  // Zod 3's `refine` calls no error map, but copies its options to the issue.
  const { errorMap } = issue;
  if (typeof errorMap !== 'function') return undefined;
  try {
    return (errorMap as Partial<ErrorMap>).attach?.({
      ...issue,
      input: value === UNSEEN ? undefined : value,
    });
  } catch {
    return undefined; // The function for the params needs an input that we were not given.
  }
}
