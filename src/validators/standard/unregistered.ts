import { lookUp, type Table } from '../../internal/table.js';
import { warnOnce } from '../../internal/warn-once.js';
import { type Adapter, INVALID, toIssue, toPath } from '../adapter/index.js';
import { getRegisteredAdapters } from '../adapter/register.js';
import type { StandardIssue, StandardSchema } from './schema.js';

interface Shipped {
  name: string;
  entry: string;
  /** Only enough to give advice. The adapter itself must stay out of the bundle. */
  isError(error: Record<string, unknown>): boolean;
}

/** Our adapters that an app has to register, by vendor. */
const SHIPPED: Table<Shipped> = {
  yup: {
    name: 'yupAdapter',
    entry: 'yup',
    isError: ({ name, inner }) => name === 'ValidationError' && Array.isArray(inner),
  },
  joi: { name: 'joiAdapter', entry: 'joi', isError: ({ isJoi }) => isJoi === true },
  arktype: { name: 'arkTypeAdapter', entry: 'arktype', isError: (error) => 'arkErrors' in error },
  vinejs: {
    name: 'vineAdapter',
    entry: 'vine',
    isError: ({ code, messages }) => code === 'E_VALIDATION_ERROR' && Array.isArray(messages),
  },
};

/** Stands in for a vendor that has no adapter. Its issues keep their text, under `invalid`. */
export const fallbackAdapter: Adapter<Partial<StandardIssue> | undefined, StandardSchema> = {
  vendor: 'unknown',
  convert(issues, { schema }) {
    const vendor = schema?.['~standard'].vendor;
    const subject = vendor ? `issues of "${vendor}"` : 'issues of an unknown validator';
    warnOnce(`${subject} are not translated, and may contain the input. ${advise(vendor)}`);
    return issues.map((issue) => {
      const text = typeof issue?.message === 'string' ? issue.message : undefined;
      return toIssue(INVALID, toPath(toKeys(issue?.path)), text || undefined);
    });
  },
};

/** VineJS departs from Standard Schema: its path is dotted text, or the index of an item. */
function toKeys(path: unknown): unknown {
  if (typeof path === 'number') return [path];
  return typeof path === 'string' && path !== '' ? path.split('.') : path;
}

/** For an error that a handler passes on: says so if one of our adapters would have answered it. */
export function warnOfUnregisteredError(error: object): void {
  for (const [vendor, { isError }] of Object.entries(SHIPPED)) {
    if (getRegisteredAdapters().has(vendor) || !isError(error as Record<string, unknown>)) continue;
    warnOnce(
      `errors of "${vendor}" are not localized, and go to the next error handler. ${advise(vendor)}`,
    );
  }
}

function advise(vendor: string | undefined): string {
  const shipped = lookUp(SHIPPED, vendor);
  return shipped
    ? `Import ${shipped.name} from "valingo/${shipped.entry}", and call registerAdapter(${shipped.name}).`
    : 'Pass an adapter to registerAdapter(): see docs/adapters.md in the valingo package.';
}
