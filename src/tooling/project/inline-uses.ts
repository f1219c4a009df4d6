import type { InlineUse } from './inline/find-inline-texts.js';

const SCHEMA_NAME = /^\(([^)]*)\) /;

/** A use as an entry records it, such as `(User) name: min`. It needs a schema or a field. */
export function nameUse({ field, rule, scope }: InlineUse): string | undefined {
  const place = [scope && `(${scope})`, field].filter(Boolean).join(' ');
  return place ? `${place}: ${rule}` : undefined;
}

/** A recorded use without the name of its schema, if it has a field to go by. */
export const toFieldAndRule = (use: string): string => use.replace(SCHEMA_NAME, '');

/** Whether two recorded uses are one place. The schemas' names count where both are known. */
export function isSameUse(a: string, b: string): boolean {
  return a === b || a === toFieldAndRule(b) || b === toFieldAndRule(a);
}
