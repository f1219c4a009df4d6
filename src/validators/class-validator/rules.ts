import {
  type BuiltInCode,
  boundRule,
  findRule,
  INVALID,
  isRecord,
  lookUp,
  optionsRule,
  type Rule,
  reuseList,
  ruleWith,
  UNSEEN,
} from '../adapter/index.js';
import { OTHER_URL, toAlphabetRule, toMatchesRule, toUrlRule } from './text-rules.js';

/** Takes the decorator's arguments, the value or `UNSEEN`, and the message. */
type Mapper = (args: readonly unknown[], value: unknown, message: string) => Rule;

/** The rules for one kind of value: each always means one code, or has a mapper. */
type Rules = Record<string, BuiltInCode | Mapper>;

const FOR_ANY_VALUE: Rules = {
  equals: ([wanted]) => (wanted === undefined ? INVALID : toOptionsRule([wanted])),
  isArray: 'array.type',
  isBoolean: 'boolean.type',
  isDate: 'date.type',
  isDefined: 'required',
  isEmpty: 'value.forbidden',
  isEnum: ([members]) =>
    isRecord(members) ? toOptionsRule(listEnumValues(members)) : toOptionsRule(members),
  isIn: ([options]) => toOptionsRule(options),
  isInstance: 'value.type',
  isLatitude: 'invalid',
  isLongitude: 'invalid',
  isNotEmpty: (_, value) => ({ code: value === '' ? 'string.empty' : 'required' }),
  isNotEmptyObject: (_, value) =>
    value === UNSEEN || isRecord(value)
      ? ruleWith('object.tooFewKeys', 'min', 1)
      : { code: 'object.type' },
  isNotIn: 'value.excluded',
  isNumber: toNumberRule,
  isObject: 'object.type',
  isString: 'string.type',
  notEquals: 'value.excluded',
};

const FOR_NUMBERS: Rules = {
  isDivisibleBy: ([divisor]) => ruleWith('number.multipleOf', 'divisor', divisor),
  isInt: 'number.integer',
  isNegative: () => boundRule('below', 0),
  isPositive: () => boundRule('above', 0),
  max: ([max]) => boundRule('atMost', max),
  min: ([min]) => boundRule('atLeast', min),
};

const FOR_DATES: Rules = {
  maxDate: ([max]) => boundRule('atMost', typeof max === 'function' ? max() : max),
  minDate: ([min]) => boundRule('atLeast', typeof min === 'function' ? min() : min),
};

const FOR_LISTS: Rules = {
  arrayContains: ([items], value) => toItemRule('array.includes', items, value, false),
  arrayMaxSize: ([max]) => ruleWith('array.tooLong', 'max', max),
  arrayMinSize: ([min]) => ruleWith('array.tooShort', 'min', min),
  arrayNotContains: ([items], value) => toItemRule('array.excludes', items, value, true),
  arrayNotEmpty: () => ruleWith('array.tooShort', 'min', 1),
  arrayUnique: 'array.unique',
};

const FOR_TEXT: Rules = {
  contains: ([text]) => ruleWith('string.includes', 'text', text),
  isAlpha: (args) => toAlphabetRule(/^[a-z]+$/i, args),
  isAlphanumeric: (args) => toAlphabetRule(/^[a-z0-9]+$/i, args),
  isAscii: 'string.pattern',
  isBase32: 'string.pattern',
  isBase58: 'string.pattern',
  isBase64: 'string.base64',
  isBIC: 'string.bic',
  isBooleanString: 'boolean.type',
  isBtcAddress: 'string.id',
  isByteLength: toByteLengthRule,
  isCreditCard: 'string.creditCard',
  isCurrency: 'string.pattern',
  isDataURI: () => OTHER_URL,
  isDateString: 'string.date',
  isDecimal: 'string.decimal',
  isEAN: 'string.id',
  isEmail: 'string.email',
  isEthereumAddress: 'string.id',
  IsFirebasePushId: 'string.id',
  isFqdn: 'string.domain',
  isFullWidth: 'string.pattern',
  isHalfWidth: 'string.pattern',
  isHash: 'string.pattern',
  isHexadecimal: 'string.hexadecimal',
  isHexColor: 'string.color',
  isHSL: 'string.pattern',
  isIBAN: 'string.iban',
  isIdentityCard: 'string.id',
  isIp: ([version]) => findRule(IP_CODES, String(version)) ?? { code: 'string.ip' },
  isIsbn: 'string.isbn',
  isIsin: 'string.id',
  isISO31661Alpha2: 'invalid',
  isISO31661Alpha3: 'invalid',
  isISO31661Numeric: 'invalid',
  isISO4217CurrencyCode: 'invalid',
  isISO6391: 'invalid',
  isIso8601: 'string.date',
  isISRC: 'string.id',
  isISSN: 'string.id',
  isJson: 'string.json',
  isJwt: 'string.token',
  isLatLong: 'string.pattern',
  isLength: toLengthRule,
  isLocale: 'invalid',
  isLowercase: 'string.lowercase',
  isMacAddress: 'string.mac',
  isMagnetURI: () => OTHER_URL,
  isMilitaryTime: 'string.time',
  isMimeType: 'string.pattern',
  isMobilePhone: ([locale, options]) =>
    toPhoneRule((!locale || locale === 'any') && isRecord(options) && !!options.strictMode),
  isMongoId: 'string.id',
  isMultibyte: 'string.pattern',
  isNumberString: ([options]) => ({
    code: isRecord(options) && options.no_symbols ? 'string.digits' : 'string.decimal',
  }),
  isOctal: 'string.pattern',
  isPassportNumber: 'string.id',
  // No arguments at all means that the decorator is not known.
  isPhoneNumber: (args) => toPhoneRule(args.length > 0 && !args[0]),
  isPort: 'invalid',
  isPostalCode: 'string.pattern',
  isRFC3339: 'string.dateTime',
  isRgbColor: 'string.pattern',
  isSemVer: 'string.pattern',
  isStrongPassword: 'rule.weakPassword',
  isSurrogatePair: 'string.pattern',
  isTaxId: 'string.id',
  isTimeZone: 'invalid',
  isUppercase: 'string.uppercase',
  isUrl: toUrlRule,
  isUuid: 'string.uuid',
  isVariableWidth: 'string.pattern',
  matches: toMatchesRule,
  maxLength: ([max]) => ruleWith('string.tooLong', 'max', max),
  minLength: ([min]) => ruleWith('string.tooShort', 'min', min),
  notContains: ([text]) => ruleWith('string.excludes', 'text', text),
};

const IP_CODES: Record<string, BuiltInCode> = { 4: 'string.ipv4', 6: 'string.ipv6' };

/** A rule also fails for a value of another kind, and then the kind is what to tell. */
const KINDS: readonly { rules: Rules; fits(value: unknown): boolean; otherwise: BuiltInCode }[] = [
  { rules: FOR_TEXT, fits: (value) => typeof value === 'string', otherwise: 'string.type' },
  { rules: FOR_NUMBERS, fits: (value) => Number.isFinite(value), otherwise: 'number.type' },
  {
    rules: FOR_DATES,
    fits: (value) => value instanceof Date && !Number.isNaN(+value),
    otherwise: 'date.type',
  },
  { rules: FOR_LISTS, fits: (value) => Array.isArray(value), otherwise: 'array.type' },
  { rules: FOR_ANY_VALUE, fits: () => true, otherwise: 'value.type' },
];

const findKind = (name: string) => KINDS.find(({ rules }) => Object.hasOwn(rules, name));

export const isBuiltInName = (name: string): boolean => findKind(name) !== undefined;

/** The type rule that a value breaks, if the rule of this name is for another kind of value. */
export function findKindRule(name: string, value: unknown): Rule | undefined {
  const kind = findKind(name);
  return kind && value !== UNSEEN && !kind.fits(value) ? { code: kind.otherwise } : undefined;
}

/** Whether the rule of this name depends on the value, and not only on the decorator. */
export function readsValue(name: string): boolean {
  const entry = lookUp(findKind(name)?.rules ?? {}, name);
  return typeof entry === 'function' && entry.length > 1;
}

export function toRule(name: string, ...given: Parameters<Mapper>): Rule {
  const entry = lookUp(findKind(name)?.rules ?? {}, name) ?? 'invalid';
  return typeof entry === 'string' ? { code: entry } : entry(...given);
}

function toOptionsRule(options: unknown): Rule {
  if (!Array.isArray(options)) return INVALID;
  return optionsRule(
    reuseList(options.filter((option) => option !== null && option !== undefined)),
  );
}

/** TypeScript also files a numeric member's name under its number. */
function listEnumValues(members: Record<string, unknown>): unknown[] {
  return Object.entries(members)
    .filter(([key, name]) => typeof name !== 'string' || members[name] !== Number(key))
    .map(([, value]) => value);
}

/** `string.phone` asks for a plus sign and a country code, so it fits only a rule that wants just that. */
function toPhoneRule(isInternational: boolean): Rule {
  return { code: isInternational ? 'string.phone' : 'string.pattern' };
}

function toNumberRule([options]: readonly unknown[], value: unknown): Rule {
  const places = isRecord(options) ? options.maxDecimalPlaces : undefined;
  if (typeof places !== 'number' || !Number.isFinite(value)) return { code: 'number.type' };
  if (places === 0) return { code: 'number.integer' };
  return ruleWith('number.multipleOf', 'divisor', Number(`1e${-places}`));
}

/** Names the first of the schema's items that the list lacks, or holds. */
function toItemRule(code: BuiltInCode, items: unknown, list: unknown, isHeld: boolean): Rule {
  if (!Array.isArray(items)) return INVALID;
  if (!Array.isArray(list)) return items.length === 1 ? ruleWith(code, 'item', items[0]) : INVALID;
  return ruleWith(
    code,
    'item',
    items.find((item) => list.includes(item) === isHeld),
  );
}

function toLengthRule([min, max]: readonly unknown[], value: unknown, message: string): Rule {
  if (min === max) return ruleWith('string.length', 'length', min);
  const tooShort = ruleWith('string.tooShort', 'min', min);
  const tooLong = ruleWith('string.tooLong', 'max', max);
  if (typeof max !== 'number') return tooShort;
  if (typeof value === 'string') return [...value].length > max ? tooLong : tooShort;
  if (message.endsWith(`be longer than or equal to ${min} characters`)) return tooShort;
  return message.endsWith(`be shorter than or equal to ${max} characters`) ? tooLong : INVALID;
}

function toByteLengthRule([min, max]: readonly unknown[], value: unknown): Rule {
  if (min === max) return ruleWith('string.byteCount', 'length', min);
  if (typeof max !== 'number') return ruleWith('string.tooFewBytes', 'min', min);
  if (typeof value !== 'string') return INVALID;
  return new TextEncoder().encode(value).length > max
    ? ruleWith('string.tooManyBytes', 'max', max)
    : ruleWith('string.tooFewBytes', 'min', min);
}
