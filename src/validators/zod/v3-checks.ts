// An issue of Zod 3 has no pattern, and does not say whether it is about a record's key or its value.
import type { KeyPath } from '../adapter/index.js';
import { type Definition, findDefinitions, unfold } from './schema.js';
import { toArray, toZodFields, type ZodFields } from './zod-issue.js';

const listChecks = (defs: Definition[]): ZodFields[] =>
  defs.flatMap(({ type, checks }) => (type === 'string' ? toArray(checks).map(toZodFields) : []));

/** The pattern behind a value's failure number `rank`, if the schema leaves no doubt. */
export function findFailedRegex(
  schema: unknown,
  keys: KeyPath,
  value: unknown,
  rank: number,
): RegExp | undefined {
  const defs = findDefinitions(schema, keys);
  const checks = listChecks(defs);
  const regexes = checks.map(({ regex }) => regex).filter((regex) => regex instanceof RegExp);
  if (regexes.length === 1) return regexes[0];
  const mayDiffer = ({ type, effect }: Definition): boolean =>
    type === 'pipeline' || type === 'union' || toZodFields(effect).type === 'preprocess';
  if (typeof value !== 'string' || defs.some(mayDiffer)) return undefined;

  let text = value;
  const failed: RegExp[] = [];
  for (const { kind, regex } of checks) {
    if (kind === 'trim' || kind === 'toLowerCase' || kind === 'toUpperCase') text = text[kind]();
    else if (regex instanceof RegExp && text.search(regex) < 0) failed.push(regex);
  }
  return failed[rank];
}

/** Whether the issue is at a record's key, whose schema has such a rule while the value's has none. */
export function isAboutKey(issue: ZodFields, schema: unknown, keys: KeyPath): boolean {
  const { code, origin, format, minimum, maximum } = issue;
  const isAboutText = code === 'invalid_format' || code === 'invalid_value' || origin === 'string';
  if (!schema || keys.length === 0 || !isAboutText) return false;

  const isSameRule = ({ kind, value }: ZodFields): boolean =>
    code === 'invalid_format'
      ? `${kind}`.toLowerCase() === `${format}`.replace('_', '')
      : value === (minimum ?? maximum) &&
        (kind === 'length' || kind === (code === 'too_small' ? 'min' : 'max'));
  function hasRule(part: unknown): boolean {
    const defs = unfold([part]);
    if (code === 'invalid_value') return defs.some(({ type }) => /enum$|^literal$/.test(type));
    return listChecks(defs).some(isSameRule);
  }
  return findDefinitions(schema, keys.slice(0, -1)).some(
    ({ type, keyType, valueType }) => type === 'record' && hasRule(keyType) && !hasRule(valueType),
  );
}
