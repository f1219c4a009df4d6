import {
  type BuiltInCode,
  boundRule,
  findRule,
  INVALID,
  lookUp,
  NO_MATCH,
  optionsRule,
  type Rule,
  reuseList,
  ruleWith,
} from '../adapter/index.js';
import { type Context, isRef } from './joi-error.js';

/** For a rule that compares with another field, whose value must stay out of the issue. */
const DEPENDS_ON_REF: Rule = { code: 'value.excluded' };

/** The types that always mean one code, with no params. */
export const CODES: Record<string, BuiltInCode> = {
  'alternatives.all': 'value.noMatch',
  'alternatives.any': 'value.noMatch',
  'alternatives.match': 'value.noMatch',
  'alternatives.one': 'value.noMatch',
  'any.custom': 'invalid',
  'any.default': 'invalid',
  'any.failover': 'invalid',
  'any.invalid': 'value.excluded',
  'any.ref': 'invalid',
  'any.required': 'required',
  'any.unknown': 'value.forbidden',
  'array.base': 'array.type',
  'array.excludes': 'value.excluded',
  'array.hasKnown': 'array.contains',
  'array.hasUnknown': 'array.contains',
  'array.includes': 'value.noMatch',
  'array.includesRequiredBoth': 'array.contains',
  'array.includesRequiredKnowns': 'array.contains',
  'array.includesRequiredUnknowns': 'array.contains',
  'array.sort': 'invalid',
  'array.sort.mismatching': 'invalid',
  'array.sort.unsupported': 'invalid',
  'array.sparse': 'required',
  'array.unique': 'array.unique',
  'binary.base': 'value.type',
  'boolean.base': 'boolean.type',
  'date.base': 'date.type',
  'function.arity': 'value.type',
  'function.class': 'value.type',
  'function.maxArity': 'value.type',
  'function.minArity': 'value.type',
  'link.depth': 'invalid',
  'link.maxRecursion': 'invalid',
  'number.base': 'number.type',
  'number.infinity': 'number.type',
  'number.integer': 'number.integer',
  'object.and': 'required',
  'object.assert': 'invalid',
  'object.instance': 'value.type',
  'object.missing': 'value.noMatch',
  'object.nand': 'value.noMatch',
  'object.oxor': 'value.noMatch',
  'object.pattern.match': 'invalid',
  'object.refType': 'value.type',
  'object.regex': 'value.type',
  'object.rename.multiple': 'invalid',
  'object.rename.override': 'invalid',
  'object.rename.proto': 'invalid',
  'object.schema': 'value.type',
  'object.unknown': 'object.unknownKey',
  'object.with': 'required',
  'object.without': 'value.forbidden',
  'object.xor': 'value.noMatch',
  'string.alphanum': 'string.pattern',
  'string.base': 'string.type',
  'string.base64': 'string.base64',
  'string.creditCard': 'string.creditCard',
  'string.dataUri': 'string.url',
  'string.domain': 'string.domain',
  'string.email': 'string.email',
  'string.empty': 'string.empty',
  'string.guid': 'string.uuid',
  'string.hex': 'string.hexadecimal',
  'string.hexAlign': 'string.pattern',
  'string.hostname': 'string.domain',
  'string.isoDate': 'string.date',
  'string.isoDuration': 'string.duration',
  'string.lowercase': 'string.lowercase',
  'string.normalize': 'string.pattern',
  'string.pattern.base': 'string.pattern',
  'string.pattern.invert.base': 'string.pattern',
  'string.pattern.invert.name': 'string.pattern',
  'string.pattern.name': 'string.pattern',
  'string.token': 'string.pattern',
  'string.trim': 'string.trimmed',
  'string.uppercase': 'string.uppercase',
  'string.uri': 'string.url',
  'string.uriCustomScheme': 'string.url',
  'string.uriRelativeOnly': 'string.url',
  'symbol.base': 'value.type',
  'symbol.map': 'value.noMatch',
};

/** The types whose rule depends on their context. */
// biome-ignore format: a table, one type a row
export const MAPPERS: Record<string, (context: Context) => Rule> = {
  'alternatives.types': toKindsRule,
  'any.only': ({ valids }) => toOptionsRule(valids),
  'array.length': ({ limit }) => ruleWith('array.length', 'length', limit),
  'array.max': ({ limit }) => ruleWith('array.tooLong', 'max', limit),
  'array.min': ({ limit }) => ruleWith('array.tooShort', 'min', limit),
  'array.orderedLength': ({ limit }) => ruleWith('array.tooLong', 'max', limit),
  'binary.length': ({ limit }) => ruleWith('file.size', 'size', limit),
  'binary.max': ({ limit }) => ruleWith('file.tooLarge', 'max', limit),
  'binary.min': ({ limit }) => ruleWith('file.tooSmall', 'min', limit),
  'date.format': ({ format }) => ({ code: format === 'iso' ? 'string.date' : 'date.type' }),
  'date.greater': ({ limit }) => boundRule('above', toDate(limit)),
  'date.less': ({ limit }) => boundRule('below', toDate(limit)),
  'date.max': ({ limit }) => boundRule('atMost', toDate(limit)),
  'date.min': ({ limit }) => boundRule('atLeast', toDate(limit)),
  'number.greater': ({ limit }) => boundRule('above', limit),
  'number.less': ({ limit }) => boundRule('below', limit),
  'number.max': ({ limit }) => boundRule('atMost', limit),
  'number.min': ({ limit }) => boundRule('atLeast', limit),
  'number.multiple': ({ multiple }) => ruleWith('number.multipleOf', 'divisor', multiple),
  'number.negative': () => boundRule('below', 0),
  'number.port': ({ value }) => findPassedBound(value, 0, 65_535) ?? { code: 'number.integer' },
  'number.positive': () => boundRule('above', 0),
  'number.precision': toPrecisionRule,
  'number.unsafe': ({ value }) => findPassedBound(value, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER) ?? INVALID,
  'object.base': ({ type }) => ({ code: type === 'function' ? 'value.type' : 'object.type' }),
  'object.length': ({ limit }) => ruleWith('object.keyCount', 'length', limit),
  'object.max': ({ limit }) => ruleWith('object.tooManyKeys', 'max', limit),
  'object.min': ({ limit }) => ruleWith('object.tooFewKeys', 'min', limit),
  'string.ip': toIpRule,
  'string.ipVersion': toIpRule,
  'string.length': ({ limit, encoding }) => ruleWith(encoding ? 'string.byteCount' : 'string.length', 'length', limit),
  'string.max': ({ limit, encoding }) => ruleWith(encoding ? 'string.tooManyBytes' : 'string.tooLong', 'max', limit),
  'string.min': ({ limit, encoding }) => ruleWith(encoding ? 'string.tooFewBytes' : 'string.tooShort', 'min', limit),
};

export function toRule(type: unknown, context: Context): Rule {
  if (isRef(context.limit ?? context.multiple)) return DEPENDS_ON_REF;
  return findRule(CODES, type) ?? lookUp(MAPPERS, type)?.(context) ?? INVALID;
}

const toDate = (limit: unknown): unknown => (limit === 'now' ? new Date() : limit);

function toOptionsRule(valids: unknown): Rule {
  if (!Array.isArray(valids)) return INVALID;
  if (valids.some(isRef)) return DEPENDS_ON_REF;
  // `allow(null, '')` adds to the list, but only makes the value optional.
  return optionsRule(reuseList(valids.filter((option) => option !== null && option !== '')));
}

/** `types` mixes the names of the branches' types with the values that other branches allow. */
function toKindsRule({ types }: Context): Rule {
  if (!Array.isArray(types)) return NO_MATCH;
  const kinds = types.filter((type) => typeof type === 'string' && isKind(type));
  if (kinds.length === 0) return toOptionsRule(types);
  const isOneKind = types.filter((type) => type !== null).length === 1;
  return isOneKind && kinds[0] !== 'function' ? toRule(`${kinds[0]}.base`, {}) : NO_MATCH;
}

const isKind = (name: string): boolean =>
  name === 'object' || name === 'function' || Object.hasOwn(CODES, `${name}.base`);

function findPassedBound(value: unknown, min: number, max: number): Rule | undefined {
  const number =
    typeof value === 'number' || typeof value === 'string' ? Number(value) : Number.NaN;
  if (number < min) return boundRule('atLeast', min);
  return number > max ? boundRule('atMost', max) : undefined;
}

function toPrecisionRule({ limit }: Context): Rule {
  if (typeof limit !== 'number') return INVALID;
  if (limit === 0) return { code: 'number.integer' };
  // Unlike a power of ten, a literal is always the nearest number.
  return ruleWith('number.multipleOf', 'divisor', Number(`1e${-limit}`));
}

function toIpRule({ cidr, version }: Context): Rule {
  if (cidr === 'required') return { code: 'string.ipRange' };
  const only = Array.isArray(version) && version.length === 1 && version[0];
  return { code: only === 'ipv4' ? 'string.ipv4' : only === 'ipv6' ? 'string.ipv6' : 'string.ip' };
}
