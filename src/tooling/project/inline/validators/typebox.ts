import type { BuiltInCode } from '../../../../registry/built-in.js';
import { byName, IN_OPTIONS, NO_ENTRIES, toSignatures } from './tables.js';
import type { Nesting, Validator } from './validator.js';

/** `typebox` and `@sinclair/typebox`. One text stands for every keyword, so it has no one code. */
export const TYPEBOX: Validator = {
  ...NO_ENTRIES,
  mention: /typebox/,
  cue: /errorMessage\b|\bRefine\(/,
  packages: /(^|:)(@sinclair\/|@fastify\/type-provider-)?typebox([@/]|$)/,
  namespaces: ['default', 'Type'],
  functions: toSignatures([
    ['Any BigInt Boolean Date Integer Never Null Number String Symbol', 0, undefined, IN_OPTIONS],
    ['Uint8Array Undefined Unknown Unsafe Void', 0, undefined, IN_OPTIONS],
    [
      'Array Composite Const Enum Intersect KeyOf Literal Not Object Options',
      1,
      undefined,
      IN_OPTIONS,
    ],
    ['Partial Recursive Ref RegExp Required TemplateLiteral Tuple Union', 1, undefined, IN_OPTIONS],
    ['Exclude Extract Index Interface Omit Pick Record', 2, undefined, IN_OPTIONS],
    ['Refine', 2, 'invalid'],
    ['SetErrorFunction', 0],
  ]),
  options: {},
  optionForms: { errorMessage: 'table' },
  ruleCodes: byName<BuiltInCode>({
    'array.tooLong': 'maxItems',
    'array.tooShort': 'minItems',
    'number.tooLarge': 'maximum',
    'number.tooSmall': 'minimum',
    'string.pattern': 'pattern',
    'string.tooLong': 'maxLength',
    'string.tooShort': 'minLength',
  }),
  parsers: /^Value\./,
  nesting: byName<Nesting>({ fields: 'Object', items: 'Array', values: 'Record', tuple: 'Tuple' }),
  attach: 'asMessage',
};
