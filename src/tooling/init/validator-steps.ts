import type { Framework, Stack, Validator } from './detect-stack.js';
import { type Step, TRPC_STEPS } from './stack-steps.js';

interface SetUp {
  from: string;
  /** None for a validator that is known without registering. */
  adapter?: string;
  /** Where an app that calls the validator itself has its errors, and how it converts them. */
  where: string;
  converter: string;
  args: string;
  /** What takes the place of that where a framework calls the validator. */
  within?: Partial<Record<Framework, Step[]>>;
}

const AFTER_SAFE_PARSE = 'If you call safeParse, when it fails';
const AFTER_VALIDATE = 'If you call validate, when it fails';

const VALIDATION_PIPE: Step = {
  where: 'In the options of your ValidationPipe',
  imports: [
    ['{ ValidationError }', 'valingo'],
    ['{ fromClassValidator }', 'valingo/class-validator'],
  ],
  lines: ['exceptionFactory: (errors) => new ValidationError(fromClassValidator(errors)),'],
};

const SET_UPS: Record<Validator, SetUp> = {
  Zod: {
    from: 'valingo/zod',
    where: AFTER_SAFE_PARSE,
    converter: 'fromZod',
    args: 'result.error.issues, input, schema',
  },
  Valibot: {
    from: 'valingo/valibot',
    where: AFTER_SAFE_PARSE,
    converter: 'fromValibot',
    args: 'result.issues, schema',
  },
  Ajv: {
    from: 'valingo/ajv',
    where: 'If you call Ajv yourself, when it fails',
    converter: 'fromAjv',
    args: 'validate.errors, input, validate',
  },
  Yup: {
    from: 'valingo/yup',
    adapter: 'yupAdapter',
    where: AFTER_VALIDATE,
    converter: 'fromYup',
    args: 'error',
  },
  Joi: {
    from: 'valingo/joi',
    adapter: 'joiAdapter',
    where: AFTER_VALIDATE,
    converter: 'fromJoi',
    args: 'result.error',
  },
  'class-validator': {
    from: 'valingo/class-validator',
    adapter: 'classValidatorAdapter',
    where: AFTER_VALIDATE,
    converter: 'fromClassValidator',
    args: 'result',
    within: { NestJS: [VALIDATION_PIPE] },
  },
  ArkType: {
    from: 'valingo/arktype',
    adapter: 'arkTypeAdapter',
    where: 'If you call a type, when it returns type.errors',
    converter: 'fromArkType',
    args: 'result',
  },
  // The error handler answers what `request.validateUsing` throws.
  VineJS: {
    from: 'valingo/vine',
    adapter: 'vineAdapter',
    where: AFTER_VALIDATE,
    converter: 'fromVine',
    args: 'error',
    within: { AdonisJS: [] },
  },
  TypeBox: {
    from: 'valingo/typebox',
    adapter: 'typeBoxAdapter',
    where: 'If you call TypeBox yourself, when it fails',
    converter: 'fromTypeBox',
    args: 'Value.Errors(schema, input)',
  },
};

/** Registers every adapter, and shows how to convert the errors of the main validator. */
export function listValidatorSteps({ validators, framework, hasTrpc }: Stack): Step[] {
  const setUps = validators.map((name) => SET_UPS[name]);
  return [
    ...register(setUps),
    ...(hasTrpc ? TRPC_STEPS : []),
    ...setUps.flatMap(
      (setUp, index) =>
        (framework && setUp.within?.[framework]) ?? (index === 0 ? [convert(setUp)] : []),
    ),
  ];
}

function register(setUps: SetUp[]): Step[] {
  const needed = setUps.filter(({ adapter }) => adapter);
  if (needed.length === 0) return [];
  return [
    {
      where: 'Next to setLocalizer',
      imports: [
        ['{ registerAdapter }', 'valingo'],
        ...needed.map(({ adapter, from }): [string, string] => [`{ ${adapter} }`, from]),
      ],
      lines: needed.map(({ adapter }) => `registerAdapter(${adapter});`),
    },
  ];
}

const convert = ({ where, converter, from, args }: SetUp): Step => ({
  where,
  imports: [
    ['{ localize }', 'valingo'],
    [`{ ${converter} }`, from],
  ],
  lines: [`const errors = localize(${converter}(${args}));`],
});
