import { type Adapter, INVALID, toIssue, toPath } from '../adapter/index.js';
import type { StandardIssue } from './schema.js';

/** Stands in for a vendor that has no adapter. Its issues keep their text, under `invalid`. */
export const fallbackAdapter: Adapter<Partial<StandardIssue> | undefined> = {
  vendor: 'unknown',
  convert: (issues) =>
    issues.map((issue) => {
      const text = typeof issue?.message === 'string' ? issue.message : undefined;
      return toIssue(INVALID, toPath(issue?.path), text || undefined);
    }),
};
