import { lookUp, MAX_UNION_DEPTH, warnUnsupported } from '../adapter/index.js';
import { copyNote } from './path-note.js';
import { hasDefaultText } from './v3-texts.js';
import { toArray, toZodFields, type ZodFields } from './zod-issue.js';

/** Gives the fields that Zod 4 has for the same mistake, or nothing if the issue is Zod 4's. */
type Upgrade = (issue: ZodFields, depth: number) => ZodFields | false;

/** Zod 3's names for string validations, where Zod 4 has another or none. */
const FORMATS: Record<string, string> = { cidr: 'cidrv4', ip: 'ipv4_or_ipv6' };

const TYPE_NAME =
  /^(array|bigint|boolean|date|float|function|integer|map|nan|never|null|number|object|promise|set|string|symbol|undefined|unknown|void)$/;

/** Zod 1's names for issues that later versions call otherwise. */
const OLD_CODE = /^(custom_error|invalid_literal_value|nonempty_array_is_empty)$/;

/** An enum that gets the wrong type lists its options as the type: `'a' | 'b' | 3`. */
const OPTION = /'(.*?)'(?= \| |$)|[^\s|]+/gs;

/** Every issue code of Zod 3, with how to tell it in the terms of Zod 4. */
export const UPGRADES: Record<string, Upgrade> = {
  invalid_type: upgradeType,
  invalid_date: () => ({ code: 'invalid_type', expected: 'date', received: 'Invalid Date' }),
  not_finite: () => ({ code: 'invalid_type', expected: 'number', input: null }),
  invalid_literal: (issue) => ({
    code: 'invalid_value',
    values: [issue.expected],
    ...findInput(issue),
  }),
  invalid_enum_value: (issue) => ({
    code: 'invalid_value',
    values: issue.options,
    ...findInput(issue),
  }),
  invalid_string: upgradeString,
  too_small: upgradeLimit,
  too_big: upgradeLimit,
  not_multiple_of: ({ multipleOf }) => multipleOf !== undefined && { divisor: multipleOf },
  invalid_union: upgradeUnion,
  invalid_union_discriminator: ({ options }) => ({ code: 'invalid_union', options }),
  invalid_intersection_types: () => ({ code: 'invalid_union', input: null }),
  invalid_arguments: () => ({ code: 'custom' }),
  invalid_return_type: () => ({ code: 'custom' }),
  unrecognized_keys: () => false,
  custom: () => false,
};

/** An issue of Zod 3 in the shape of Zod 4, without Zod's own text. Any other stays as it is. */
export function upgradeIssue(given: unknown, depth = 0): ZodFields {
  const issue = toZodFields(given);
  // Only a raw issue of Zod 4 has `inst`.
  if (issue.isUpgraded || (issue.inst && issue.code !== 'custom')) return issue;
  if (isTooOld(issue)) {
    warnUnsupported('Zod', '3.20');
    return { code: 'custom', path: issue.path, isUpgraded: true };
  }
  const fields = lookUp(UPGRADES, issue.code)?.(issue, depth);
  if (!fields) return upgradeInstanceCheck(issue);
  const { code, path, valingo } = issue;
  const message = !issue.isAuthored && hasDefaultText(issue) ? undefined : issue.message;
  return { code, path, message, valingo, isUpgraded: true, ...fields };
}

/** Early versions report a wrong literal as a wrong type, with the submitted value as its name. */
function isTooOld(issue: ZodFields): boolean {
  const { code, expected, received, message } = issue;
  if (code !== 'invalid_type') return typeof code === 'string' && OLD_CODE.test(code);
  if (!('received' in issue) || typeof message !== 'string') return false;
  const namesTypes = isTypeName(received) && (isTypeName(expected) || listsOptions(expected));
  return !namesTypes && message.startsWith('Expected ') && message.includes(', received ');
}

const isTypeName = (name: unknown): name is string =>
  typeof name === 'string' && TYPE_NAME.test(name);

const listsOptions = (expected: unknown): expected is string =>
  typeof expected === 'string' && /^['\d-]/.test(expected);

/** Before 4.3, `z.instanceof` is a custom check that only its text gives away. */
function upgradeInstanceCheck(issue: ZodFields): ZodFields {
  const { code, message } = issue;
  if (code !== 'custom' || typeof message !== 'string') return issue;
  const expected = /^Input not instance of (\S*)$/.exec(message)?.[1];
  return expected === undefined
    ? issue
    : { ...issue, code: 'invalid_type', expected, message: undefined };
}

/** For a choice, `received` is the value itself. It goes no further than the test for absence. */
function findInput(issue: ZodFields): ZodFields {
  return 'received' in issue ? { input: issue.received, isNull: issue.received === null } : {};
}

function upgradeType({ expected, received }: ZodFields): ZodFields | false {
  // Zod 4 sets `received` only to such as `NaN` and `Infinity`.
  if (!isTypeName(received)) return false;
  // Coercion makes NaN of a missing value, so only the input can tell which it was.
  const seen =
    received === 'nan'
      ? {}
      : { input: received === 'undefined' ? undefined : null, isNull: received === 'null' };
  if (!listsOptions(expected)) {
    return { expected: expected === 'integer' ? 'int' : expected, ...seen };
  }
  const values = Array.from(expected.matchAll(OPTION), ([word, text]) => text ?? Number(word));
  return { code: 'invalid_value', values, ...seen };
}

function upgradeString({ validation }: ZodFields): ZodFields {
  const code = 'invalid_format';
  const { startsWith, endsWith, includes } = toZodFields(validation);
  if (startsWith !== undefined) return { code, format: 'starts_with', prefix: startsWith };
  if (endsWith !== undefined) return { code, format: 'ends_with', suffix: endsWith };
  if (includes !== undefined) return { code, format: 'includes', includes };
  return { code, format: lookUp(FORMATS, validation) ?? validation };
}

function upgradeLimit(issue: ZodFields): ZodFields | false {
  const { type, origin, minimum, maximum, inclusive, exact } = issue;
  return (
    origin === undefined &&
    type !== undefined && { origin: type, minimum, maximum, inclusive, exact }
  );
}

function upgradeUnion({ unionErrors, path }: ZodFields, depth: number): ZodFields | false {
  if (!Array.isArray(unionErrors)) return false;
  if (depth >= MAX_UNION_DEPTH) return {};
  const branches = unionErrors.map((error) => toArray(toZodFields(error).issues));
  const start = countSharedKeys(toArray(path), branches);
  const errors = branches.map((issues) =>
    issues.map((given) => {
      const issue = upgradeIssue(given, depth + 1);
      const path = copyNote(issue.path, toArray(issue.path).slice(start));
      // An upgraded issue is a copy already.
      return issue === given ? { ...issue, path } : Object.assign(issue, { path });
    }),
  );
  return { errors };
}

/**
 * A branch's paths start at the root in Zod 3, and at the union in Zod 4. An app that passes an
 * issue on may have put keys before the union's path, which its branches then lack.
 */
function countSharedKeys(unionPath: readonly unknown[], branches: (readonly unknown[])[]): number {
  for (let count = unionPath.length; count > 0; count--) {
    const shared = unionPath.slice(-count);
    const startsWithShared = (issue: unknown): boolean => {
      const path = toArray(toZodFields(issue).path);
      return shared.every((key, index) => key === path[index]);
    };
    if (branches.every((issues) => issues.every(startsWithShared))) return count;
  }
  return 0;
}
