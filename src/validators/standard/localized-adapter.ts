import { type Adapter, type Issue, toPath } from '../adapter/index.js';

/** The vendor of a `localized` schema, which also marks its issues. */
export const VENDOR = 'valingo';

/** Reads the issues of a `localized` schema, which need only their paths joined. */
export const localizedAdapter: Adapter<Omit<Issue, 'path'> & { path: unknown }> = {
  vendor: VENDOR,
  convert: (issues) => issues.map((issue) => ({ ...issue, path: toPath(issue.path) })),
  isIssue: ({ vendor }: Record<string, unknown>) => vendor === VENDOR,
};
