import type { BuiltInCode } from '../../../../registry/built-in.js';
import { byName, IN_TABLE, NO_ENTRIES, toSignatures } from './tables.js';
import type { Validator } from './validator.js';

/** The rules with a dot in their name, which a field named "date" or "file" must not be taken for. */
const DOTTED_RULE = [
  /(?:array|record)\.\w+Length/,
  /date\.(?:equals|after|before|sameAs|notSameAs|week)\w*/,
  /file\.(?:size|extname|fatal)/,
  /(?:database|nativeFile)\.\w+/,
]
  .map(({ source }) => source)
  .join('|');

export const VINE: Validator = {
  ...NO_ENTRIES,
  mention: /@vinejs\/vine/,
  cue: /\.report\(|MessagesProvider/,
  packages: /(^|:)@vinejs\/vine([@/]|$)/,
  functions: toSignatures([
    ['SimpleMessagesProvider', 0, undefined, { ...IN_TABLE, facts: { field: 'tableField' } }],
  ]),
  tableKey: new RegExp(`^(?:(?<field>.+?)\\.)??(?<rule>${DOTTED_RULE}|[^.]+)$`),
  ruleCodes: byName<BuiltInCode>({
    required: 'required',
    'array.tooLong': 'array.maxLength',
    'array.tooShort': 'array.minLength notEmpty',
    'number.tooLarge': 'max',
    'number.tooSmall': 'min',
    'number.type': 'number',
    'string.email': 'email',
    'string.length': 'fixedLength',
    'string.pattern': 'regex',
    'string.tooLong': 'maxLength',
    'string.tooShort': 'minLength',
    'string.type': 'string',
    'string.url': 'url',
    'string.uuid': 'uuid',
  }),
  placeholder: /(?<!\\)\{\{\s*(\w+)\s*\}\}|\{\{.*?\}\}/g,
  context: {
    methods: toSignatures([['report', 0, undefined, { fewestArguments: 3 }]]),
    givenBy: /^(createRule|otherwise)$/,
    usualCallee: /^(field|ctx)\./,
    type: /\bFieldContext\b/,
  },
  parsers: /^(try)?validate$|^helpers\./i,
  attach: 'asError',
};
