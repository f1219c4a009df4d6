import { byName, IN_OPTIONS, NO_ENTRIES, toSignatures } from './tables.js';
import type { Nesting, Validator } from './validator.js';

const WITH_LIMIT = { facts: { rule: 'firstOperand' } } as const;
/** A description words only a callback's check. Any other check keeps its built-in message. */
const FOR_CALLBACK = { form: 'requirement', onlyAfter: /\.(narrow|filter)\(|['"]:['"]/ } as const;

/** ArkType 2 and 3. A type's message stands for all its checks, so it has no one code. */
export const ARKTYPE: Validator = {
  ...NO_ENTRIES,
  mention: /arktype/,
  cue: /\.(?:reject|mustBe)\(/,
  packages: /^(\w+:(.*\/)?)?(drizzle-)?arktype([@/]|$)/,
  likelySchema: /\.configure$/,
  schemaHolders: ['type', 'ark', 'keywords'],
  functions: toSignatures([
    ['type', 0, undefined, { form: 'definition' }],
    ['type', 2, undefined, IN_OPTIONS],
    ['configure', 0, undefined, { form: 'settings' }],
    ['scope', 1, undefined, { form: 'settings' }],
  ]),
  methods: toSignatures([
    ['configure', 0, undefined, IN_OPTIONS],
    ['configure describe', 0, undefined, FOR_CALLBACK],
    ['message', 0],
    ['atLeast', 1, 'number.tooSmall', WITH_LIMIT],
    ['atMost', 1, 'number.tooLarge', WITH_LIMIT],
    ['moreThan', 1, 'number.notGreater'],
    ['lessThan', 1, 'number.notLess'],
    ['matching', 1, 'string.pattern'],
    ['atLeastLength atMostLength exactlyLength', 1, undefined, WITH_LIMIT],
    ['atOrAfter atOrBefore divisibleBy earlierThan laterThan lessThanLength moreThanLength', 1],
  ]),
  options: { message: undefined, problem: undefined },
  context: {
    methods: toSignatures([['error mustBe reject', 0, 'invalid', { form: 'requirement' }]]),
    givenBy: /^(narrow|filter|pipe|try|type)$/,
    usualCallee: /^ctx\.(reject|mustBe)$/,
    type: /\bTraversal(Context)?\b/,
  },
  parsers: /^(assert|allows|from|toJsonSchema)$/,
  nesting: byName<Nesting>({ fields: 'type merge and' }),
  attach: 'asError',
};
