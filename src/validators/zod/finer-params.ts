// These params are added last, so that the branches of a union are compared without them.
import { type KeyPath, patternRule, type Rule, refineRule, UNSEEN } from '../adapter/index.js';
import { findExclusiveFields } from '../json-schema/finer-params.js';
import { type Definition, findDefinitions, findUnions, isRequired, unfold } from './schema.js';
import { findFailedRegex, isAboutKey } from './v3-checks.js';
import { toArray, toZodFields, type ZodFields } from './zod-issue.js';

/** Where an issue is. `keys` start at `schema`, and `rank` counts the value's failed patterns so far. */
interface Site {
  value: unknown;
  schema: unknown;
  keys: KeyPath;
  inKey: boolean;
  rank: number;
}

export function refineIssue(rule: Rule, issue: ZodFields, site: Site): Rule {
  try {
    const inKey = site.inKey || (!!issue.isUpgraded && isAboutKey(issue, site.schema, site.keys));
    const value = inKey ? UNSEEN : findValue(issue, site.value);
    const { code } = rule;
    const mayBeFiner =
      code === 'string.pattern' || code === 'string.url' || code === 'value.noMatch';
    return refineRule(
      (mayBeFiner && describe(rule, issue, { ...site, value })) || rule,
      value,
      inKey,
    );
  } catch (error) {
    if (!site.schema) throw error;
    return refineIssue(rule, issue, { ...site, schema: undefined }); // A getter in the schema threw.
  }
}

/** Without the input, an issue may still say that its value is `null`. */
export function findValue(issue: ZodFields, value: unknown): unknown {
  if (!issue.isUpgraded && 'input' in issue) return issue.input;
  if (value !== UNSEEN) return value;
  const branches = toArray(issue.errors).map((branch) => toZodFields(toArray(branch)[0]));
  const here = branches.filter(({ path }) => toArray(path).length === 0);
  return saysNull(issue) || here.some(saysNull) ? null : value;
}

const saysNull = ({ code, isNull, message }: ZodFields): boolean =>
  isNull === true ||
  (code === 'invalid_type' && typeof message === 'string' && message.endsWith(', received null'));

function describe(rule: Rule, issue: ZodFields, site: Site): Rule | undefined {
  const { schema, keys, value, rank } = site;
  if (issue.format === 'regex' && rule.code === 'string.pattern') {
    if (issue.isUpgraded) return patternRule(findFailedRegex(schema, keys, value, rank));
    const [, source, flags] = /^\/(.*)\/(\w*)$/s.exec(`${issue.pattern}`) ?? [];
    return patternRule({ source, flags });
  }
  if (rule.code === 'string.url' && refusesExample(issue, site)) {
    return { code: 'string.url', params: { format: 'pattern' } };
  }
  if (rule.code !== 'value.noMatch' || issue.inclusive !== false) return undefined;
  const [xor, other] = findUnions(schema, keys).filter(({ inclusive }) => inclusive === false);
  const branches = toArray(xor?.options).map((option) => ({ required: listRequired(option) }));
  return other ? undefined : findExclusiveFields(branches, value);
}

const listRequired = (schema: unknown): string[] =>
  unfold([schema], false)
    .flatMap(({ shape }) => Object.entries(shape ?? {}))
    .flatMap(([key, field]) => (isRequired(field) ? key : []));

/** The usual message gives `https://example.com`. */
function refusesExample({ note, pattern }: ZodFields, { schema, keys }: Site): boolean {
  const refuses = (regex: unknown, text: string): boolean =>
    (regex instanceof RegExp || typeof regex === 'string') && text.search(regex) < 0;
  const listChecks = (def: Definition): ZodFields[] => [
    def,
    ...toArray(def.checks).map((check) => toZodFields(toZodFields(toZodFields(check)._zod).def)),
  ];
  return (
    (note === 'Invalid protocol' && refuses(pattern, 'https')) ||
    (note === 'Invalid hostname' && refuses(pattern, 'example.com')) ||
    findDefinitions(schema, keys)
      .flatMap(listChecks)
      .some((def) => refuses(def.protocol, 'https') || refuses(def.hostname, 'example.com'))
  );
}
