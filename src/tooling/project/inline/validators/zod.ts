import {
  ABOVE,
  AT_LEAST,
  AT_MOST,
  BELOW,
  LENGTH,
  MAX_LENGTH,
  MAX_SIZE,
  MIN_LENGTH,
  MIN_SIZE,
  SIZE,
} from './codes.js';
import { byName, IN_OPTIONS, type SignatureRow, toSignatures } from './tables.js';
import type { Kind, Nesting, Validator } from './validator.js';

/** The schemas of text. Their message also stands for a missing value, so it has no one code. */
const STRINGS = `string base64 base64url cidrv4 cidrv6 creditCard cuid cuid2 currencyCode e164 email
  emoji guid hex hostname httpUrl iban ipv4 ipv6 jwt ksuid mac nanoid ulid url uuid uuidv4 uuidv6
  uuidv7 xid iso.date iso.datetime iso.duration iso.time coerce.string`;
const NUMBERS = `number bigint float32 float64 int int32 int64 uint32 uint64 coerce.number
  coerce.bigint`;
const PARSERS = `parse parseAsync safeParse safeParseAsync decode decodeAsync safeDecode
  safeDecodeAsync encode encodeAsync safeEncode safeEncodeAsync`;

/** Both a method and a function for `check`. */
const CHECKS: SignatureRow[] = [
  ['refine', 1, 'invalid'],
  ['gte', 1, AT_LEAST],
  ['lte', 1, AT_MOST],
  ['gt', 1, ABOVE],
  ['lt', 1, BELOW],
  ['positive', 0, ABOVE],
  ['negative', 0, BELOW],
  ['nonnegative', 0, AT_LEAST],
  ['nonpositive', 0, AT_MOST],
  ['multipleOf', 1, 'number.multipleOf'],
  ['length', 1, LENGTH],
  ['size', 1, SIZE],
  ['mime', 1, { file: 'file.mimeType' }],
  ['regex', 1, 'string.pattern'],
  ['includes', 1, 'string.includes'],
  ['startsWith', 1, 'string.startsWith'],
  ['endsWith', 1, 'string.endsWith'],
  ['lowercase', 0, 'string.lowercase'],
  ['uppercase', 0, 'string.uppercase'],
];

const FUNCTIONS: SignatureRow[] = [
  ...CHECKS,
  [`${STRINGS} ${NUMBERS} boolean coerce.boolean date coerce.date file json stringbool`, 0],
  ['nan never null symbol undefined void', 0],
  ['array set object looseObject strictObject enum nativeEnum literal union xor', 1],
  ['custom instanceof hash nonoptional promise properties templateLiteral', 1],
  ['discriminatedUnion intersection map looseRecord partialRecord property stringFormat', 2],
  ['function preprocess', 2],
  ['ZodError', 0, undefined, IN_OPTIONS],
  ['record tuple', [2, 1]],
  ['minimum', 1, AT_LEAST],
  ['maximum', 1, AT_MOST],
  ['minLength', 1, MIN_LENGTH],
  ['maxLength', 1, MAX_LENGTH],
  ['minSize', 1, MIN_SIZE],
  ['maxSize', 1, MAX_SIZE],
  ['config setErrorMap', 0],
  ['zodResolver', 1],
  [PARSERS, 2],
];

const METHODS: SignatureRow[] = [
  ...CHECKS,
  ['min', 1, { ...AT_LEAST, ...MIN_LENGTH, ...MIN_SIZE }],
  ['max', 1, { ...AT_MOST, ...MAX_LENGTH, ...MAX_SIZE }],
  ['nonempty', 0, { ...MIN_LENGTH, ...MIN_SIZE }],

  ['step', 1, 'number.multipleOf'],
  ['base64 base64url', 0, 'string.base64'],
  ['cidr cidrv4 cidrv6', 0, 'string.ipRange'],
  ['cuid cuid2 ksuid nanoid ulid xid', 0, 'string.id'],
  ['date', 0, 'string.date'],
  ['datetime', 0, 'string.dateTime'],
  ['duration', 0, 'string.duration'],
  ['e164', 0, 'string.phone'],
  ['email', 0, 'string.email'],
  ['emoji', 0, 'string.emoji'],
  ['guid uuid uuidv4 uuidv6 uuidv7', 0, 'string.uuid'],
  ['ipv4', 0, 'string.ipv4'],
  ['ipv6', 0, 'string.ipv6'],
  ['jwt', 0, 'string.token'],
  ['time', 0, 'string.time'],
  ['url', 0, 'string.url'],
  ['strict', 0, 'object.unknownKey'],
  ['finite int ip nonoptional safe', 0],
  ['exclude extract refinement', 1],
  [`${PARSERS} spa`, 1],
];

/** Zod 3 and 4, with Zod Mini. */
export const ZOD: Validator = {
  mention: /zod|Zod|astro:(?:content|schema)|\bz\.(?:object|string)\(/,
  cue: /\bz\s*\.\s*[a-z]\w*[.(<]|\.(?:string|object)\(|addIssue|issues\.push/,
  packages:
    /^(\w+:(.*\/)?)?(zod|@zod\/\w+|drizzle-zod|zod-form-data|(astro|drizzle-orm|@hookform\/resolvers)\/zod)([@/]|$)/,
  usualNames: ['z', 'zod'],
  likelySchema: /^(?!.*parse)([\w$]*schema\b|.*(\.shape\b|\bz\.))/is,
  namespaces: ['default', 'z'],
  functions: toSignatures(FUNCTIONS),
  methods: toSignatures(METHODS),
  ownMethods: ['refine'],
  options: {
    message: undefined,
    error: undefined,
    errorMap: undefined,
    customError: undefined,
    required_error: 'required',
    invalid_type_error: {
      string: 'string.type',
      date: 'date.type',
      array: 'array.type',
      set: 'array.type',
    },
  },
  functionKinds: byName<Kind>({
    string: `${STRINGS} hash stringFormat`,
    number: NUMBERS,
    date: 'date coerce.date',
    array: 'array',
    set: 'set map',
    file: 'file',
  }),
  methodKinds: byName<Kind>({ array: 'array', other: 'and apply or pipe transform unwrap' }),
  parsers: /^(safe)?(parse|decode|encode)(Async)?$|^spa$|Error$/i,
  pipes: ['check', 'with'],
  nesting: byName<Nesting>({
    fields: `object looseObject strictObject extend safeExtend augment formData createInsertSchema
      createSelectSchema createUpdateSchema`,
    items: 'array set',
    values: 'record looseRecord partialRecord map',
    tuple: 'tuple',
  }),
  schemaCallbacks: /^(create(Insert|Select|Update)Schema|apply)$/,
  schemaTypes: /\bZod(?!Error|Issue)[A-Z]/,
  codeEnum: 'ZodIssueCode',
  attach: 'asError',
  addedCodes: new Map([['custom', 'invalid']]),
};
