import { type Attachment, INVALID, isRecord, REQUIRED, type Rule } from '../adapter/index.js';
import { toContextKey } from './class-validator-error.js';
import { type Decoration, findConstraint } from './metadata.js';
import type { Origin, Report } from './origin.js';
import { findKindRule, isBuiltInName, readsValue, toRule } from './rules.js';

/** One broken rule of a property, in our terms. */
export interface Failure {
  rule: Rule;
  /** The place in the property's list, for a rule with `each`. */
  index?: number | undefined;
  authored: string | Attachment | undefined;
  /** Set for a rule that failed only because the value is of another kind: that kind's rule. */
  kindRule?: Rule | undefined;
  /** The rule is the app's own. */
  isCustom?: boolean;
}

const NOT_NESTED = /^(each value in )?nested property (.*) must be either object or array$/s;

export function readFailures(
  report: Report,
  context: unknown,
  findOrigin: (report: Report) => Origin,
): Failure[] {
  const { name, message, value } = report;
  const attached = isRecord(context) ? context[toContextKey(message)] : undefined;
  const authored = isAttachment(attached) ? attached : message || undefined;

  // These three come from the validation itself, and have no rule in the metadata.
  if (name === 'whitelistValidation')
    return [{ rule: { code: 'object.unknownKey' }, authored: undefined }];
  if (name === 'unknownValue') return [{ rule: INVALID, authored: undefined }];
  if (name === 'nestedValidation') {
    const [isDefault, each, property] = NOT_NESTED.exec(message) ?? [];
    const code = each && property === report.property ? 'array.type' : 'object.type';
    return [{ rule: { code }, authored: isDefault ? undefined : authored }];
  }

  const origin = isBuiltInName(name) ? findOrigin(report) : undefined;
  if (!origin || origin.writer === 'custom') return [{ rule: INVALID, authored, isCustom: true }];
  const { decorations, writer } = origin;
  // Most rules are the same for every item, and one may list thousands of options.
  let last: { item: unknown; rule: Rule } | undefined;
  function findRule(item: unknown): Rule {
    if (!last || (last.item !== item && readsValue(name)))
      last = { item, rule: agreeOnRule(decorations, report, item) };
    return last.rule;
  }
  const describe = (item: unknown, index?: number): Failure => ({
    rule: item === undefined && index !== undefined ? REQUIRED : findRule(item),
    index,
    authored: writer === 'library' ? undefined : authored,
    kindRule: findKindRule(name, item),
  });
  const isForEach = decorations.length > 0 && decorations.every(({ each }) => each);
  if (!isForEach || !isCollection(value)) return [describe(value)];

  // The error does not say which items failed. A built-in rule has no effects, so we ask it again.
  const tests = decorations.map(toTest);
  const failures: Failure[] = [];
  let index = 0;
  for (const item of value.values()) {
    if (!tests.some((accepts) => accepts(item)))
      failures.push(describe(item, Array.isArray(value) ? index : undefined));
    index++;
  }
  return failures.length > 0
    ? failures
    : [{ ...describe(value), rule: INVALID, kindRule: undefined }];
}

const isAttachment = (value: unknown): value is Attachment =>
  isRecord(value) && typeof value.code === 'string';

const isCollection = (value: unknown): value is unknown[] | Set<unknown> | Map<unknown, unknown> =>
  Array.isArray(value) || value instanceof Set || value instanceof Map;

function toTest(decoration: Decoration): (value: unknown) => boolean {
  const { constraints } = decoration;
  const instance = findConstraint(decoration)?.instance;
  return (value) => instance?.validate(value, { constraints, value }) !== false;
}

/** Where decorators with different limits fit, no limit is better than another class's. */
function agreeOnRule(decorations: Decoration[], { name, message }: Report, value: unknown): Rule {
  const [first, ...others] = decorations.map(({ constraints = [] }) =>
    toRule(name, constraints, value, message),
  );
  const isAgreed = first && others.every((other) => toJson(other) === toJson(first));
  return isAgreed ? first : toRule(name, [], value, message);
}

const toJson = (rule: Rule): string =>
  JSON.stringify(rule, (_, value) => (typeof value === 'bigint' ? `${value}` : value));
