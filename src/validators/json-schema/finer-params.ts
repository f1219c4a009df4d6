// These params are added last, so that the branches of a union are compared without them.
import {
  fieldsRule,
  isRecord,
  lookUp,
  namedKeys,
  patternRule,
  type Rule,
  toFields,
} from '../adapter/index.js';

/** The `string.…` key that words a format better than its code does. */
const WORDINGS: Record<string, string> = {
  'iri-reference': 'urlOrPath',
  'json-pointer': 'jsonPointer',
  regex: 'regexSyntax',
  'uri-reference': 'urlOrPath',
  'uri-template': 'uriTemplate',

  // Not in the standard. Schema generators write these, and apps register them.
  base64: 'base64',
  base64url: 'base64',
  cidrv4: 'ipRange',
  cidrv6: 'ipRange',
  'credit-card': 'creditCard',
  cuid: 'id',
  cuid2: 'id',
  e164: 'phone',
  emoji: 'emoji',
  guid: 'uuid',
  iban: 'iban',
  ip: 'ip',
  'json-string': 'json',
  jwt: 'token',
  mac: 'mac',
  nanoid: 'id',
  ulid: 'id',
};

/** Says what a failed `pattern` or `format` asks for. `params` are those of its error. */
export function describeFormat(rule: Rule, params: Readonly<Record<string, unknown>> = {}): Rule {
  const { code } = rule;
  if (code !== 'string.pattern' && code !== 'string.url') return rule;
  if (params.pattern !== undefined) return patternRule(params.pattern);
  const format = lookUp(WORDINGS, params.format);
  return format ? { code, params: { format } } : rule;
}

/** For a `oneOf` that several branches fit, where each requires one field that the others do not. */
export function findExclusiveFields(oneOf: unknown, value: unknown): Rule | undefined {
  if (!Array.isArray(oneOf)) return undefined;
  const required = oneOf.map((branch) => namedKeys(toFields(branch).required));
  const own = required.map((keys) =>
    keys.filter((key) => !required.every((others) => others.includes(key))),
  );
  if (own.some((keys) => keys.length !== 1)) return undefined;
  const fields = [...new Set(own.flat())];
  const given = isRecord(value) ? fields.filter((key) => value[key] !== undefined) : fields;
  return given.length > 1 ? fieldsRule(fields, 'several') : undefined;
}
