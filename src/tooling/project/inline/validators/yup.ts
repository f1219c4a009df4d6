import type { BuiltInCode } from '../../../../registry/built-in.js';
import { ABOVE, AT_LEAST, AT_MOST, BELOW, LENGTH, MAX_LENGTH, MIN_LENGTH } from './codes.js';
import {
  byName,
  IN_OPTIONS,
  IN_TABLE,
  NO_ENTRIES,
  type SignatureRow,
  toSignatures,
} from './tables.js';
import type { Kind, Nesting, Signature, Validator } from './validator.js';

const operandIs = (name: string): Partial<Signature> => ({ facts: { [name]: 'firstOperand' } });

const METHODS: SignatureRow[] = [
  ['required defined nonNullable', 0, 'required'],
  [
    'typeError',
    0,
    { string: 'string.type', number: 'number.type', date: 'date.type', array: 'array.type' },
  ],
  ['oneOf equals is', 1, undefined, operandIs('values')],
  ['notOneOf not nope', 1, 'value.excluded', operandIs('values')],
  ['isTrue isFalse lowercase uppercase', 0],

  ['min', 1, { ...AT_LEAST, ...MIN_LENGTH }, operandIs('min')],
  ['max', 1, { ...AT_MOST, ...MAX_LENGTH }, operandIs('max')],
  ['length', 1, LENGTH, operandIs('length')],
  ['moreThan', 1, ABOVE, operandIs('more')],
  ['lessThan', 1, BELOW, operandIs('less')],
  ['positive', 0, ABOVE],
  ['negative', 0, BELOW],
  ['integer', 0, 'number.integer'],

  ['matches', 1, 'string.pattern'],
  ['datetime', 0, 'string.dateTime'],
  ['email', 0, 'string.email'],
  ['trim', 0, 'string.trimmed'],
  ['url', 0, 'string.url'],
  ['uuid', 0, 'string.uuid'],

  ['exact', 0, 'object.unknownKey'],
  ['noUnknown', [1, 0], 'object.unknownKey'],
  ['unknown', 1, 'object.unknownKey'],

  // A test that has the name of a built-in one gets its code.
  ['test', 0, undefined, IN_OPTIONS],
  ['test', 1, undefined, { fewestArguments: 3 }],
];

export const YUP: Validator = {
  ...NO_ENTRIES,
  mention: /\b[Yy]up\b/,
  cue: /createError|\.test\(\{/,
  packages: /^(\w+:(.*\/)?)?yup([@/]|$)/,
  usualNames: ['yup', 'Yup'],
  likelySchema: /^[\w$]*schema\b|\.(required|typeError|oneOf|notOneOf)$/i,
  functions: toSignatures([
    ['setLocale', 0, undefined, IN_TABLE],
    ['ValidationError', 0],
  ]),
  methods: toSignatures(METHODS),
  ruleCodes: byName<BuiltInCode>({
    required: 'mixed.required mixed.defined mixed.notNull',
    'string.email': 'string.email',
    'string.pattern': 'string.matches',
    'string.url': 'string.url',
    'string.uuid': 'string.uuid',
    'number.integer': 'number.integer',
  }),
  placeholder: /\$\{\s*(\w+)\s*\}/g,
  facts: { path: 'labelOrPath', label: 'label' },
  context: {
    methods: toSignatures([['createError', 0, undefined, IN_OPTIONS]]),
    givenBy: /^test$/,
    usualCallee: /^((this|ctx|\w*[cC]ontext)\??\.)?createError$/,
    type: /\bTestContext\b/,
  },
  functionKinds: byName<Kind>({ string: 'string', number: 'number', date: 'date', array: 'array' }),
  parsers: /^(validate(Sync)?(At)?|isValid(Sync)?|isType|isSchema|cast|describe|getDefault)$/,
  nesting: byName<Nesting>({
    fields: 'object shape',
    items: 'array',
    values: 'of',
    tuple: 'tuple',
    same: 'concat lazy when',
  }),
  schemaCallbacks: /^when$/,
  methodAdder: 'addMethod',
  schemaTypes: /\b(?:[Yy]up\.\w*|String|Number|Date|Mixed)Schema\b/,
  attach: 'asMessage',
};
