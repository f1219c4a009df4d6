import {
  type BuiltInCode,
  boundRule,
  findRule,
  INVALID,
  lookUp,
  NO_MATCH,
  optionsRule,
  REQUIRED,
  type Rule,
  ruleWith,
  toFields,
} from '../adapter/index.js';
import { findKeywordRule } from '../json-schema/keywords.js';
import type { Fields } from './failure.js';

type Mapper = (schema: Fields, value: unknown) => Rule;

/** The types that JSON Schema lacks. Any other, such as `Promise`, is `value.type`. */
const TYPES: Record<string, BuiltInCode> = {
  Date: 'date.type',
  RegExp: 'string.type',
  undefined: 'value.forbidden',
  void: 'value.forbidden',
};

const typeRule: Mapper = (schema, value) => {
  const rule = findRule(TYPES, schema.type) ?? findKeywordRule('type', schema, value);
  return rule && rule !== INVALID ? rule : { code: 'value.type' };
};

const tupleRule: Mapper = ({ maxItems = 0 }, value) =>
  Array.isArray(value) && typeof maxItems === 'number' && value.length > maxItems
    ? ruleWith('array.tooLong', 'max', maxItems)
    : ruleWith('array.tooShort', 'min', maxItems);

/** An enum is a union of literals, which the schema shows also where the error lists no branches. */
const unionRule: Mapper = (schema) => {
  const rule = unionRules.get(schema) ?? readUnionRule(schema);
  unionRules.set(schema, rule);
  return rule;
};

/** An enum may have thousands of literals, and an error for each row of the input. */
const unionRules = /* @__PURE__ */ new WeakMap<Fields, Rule>();

const readUnionRule = ({ anyOf }: Fields): Rule => {
  const branches = Array.isArray(anyOf) ? Array.from(anyOf, toFields) : [];
  const choices = branches.filter(({ type }) => type !== 'null' && type !== 'undefined');
  const isEnum = choices.length > 0 && choices.every((branch) => 'const' in branch);
  return isEnum ? optionsRule(choices.map((branch) => branch.const)) : NO_MATCH;
};

const toDate = (time: unknown): Date | undefined =>
  typeof time === 'number' ? new Date(time) : undefined;

/** Where the schema's keyword is not JSON Schema's, or is not simply a limit. */
const MAPPERS: Record<string, Mapper> = {
  type: typeRule,
  const: (schema) => optionsRule([schema.const]),
  items: tupleRule,
  anyOf: unionRule,
  allOf: () => NO_MATCH,
  never: () => optionsRule([]),
  minContains: () => ({ code: 'array.contains' }),
  maxContains: () => ({ code: 'array.contains' }),
  minByteLength: ({ minByteLength }) => ruleWith('file.tooSmall', 'min', minByteLength),
  maxByteLength: ({ maxByteLength }) => ruleWith('file.tooLarge', 'max', maxByteLength),
  minimumTimestamp: (schema) => boundRule('atLeast', toDate(schema.minimumTimestamp)),
  maximumTimestamp: (schema) => boundRule('atMost', toDate(schema.maximumTimestamp)),
  exclusiveMinimumTimestamp: (schema) =>
    boundRule('above', toDate(schema.exclusiveMinimumTimestamp)),
  exclusiveMaximumTimestamp: (schema) =>
    boundRule('below', toDate(schema.exclusiveMaximumTimestamp)),
};

export function toRule(keyword: string, schema: Fields, value: unknown): Rule {
  const rule =
    lookUp(MAPPERS, keyword)?.(schema, value) ??
    findKeywordRule(keyword, { [keyword]: schema[keyword], limit: schema[keyword] }, value) ??
    INVALID;
  return value === undefined && rule.code !== 'object.unknownKey' ? REQUIRED : rule;
}

export const isEnumSchema = (schema: Fields): boolean => unionRule(schema, undefined) !== NO_MATCH;
