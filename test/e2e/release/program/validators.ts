import { Ajv } from 'ajv';
import * as v from 'valibot';
import { type Issue, localize } from 'valingo';
import { fromAjv } from 'valingo/ajv';
import { type LocalizedSchema, localized, type ValidationResult, validate } from 'valingo/standard';
import { asMessage, fromValibot } from 'valingo/valibot';
import { asError, asIssue, fromZod } from 'valingo/zod';
import * as z from 'zod';
import { seatsLeft, soldOut } from './booking.js';

const input = { pin: '1', age: 3, size: 'XL', tags: [1], id: true, note: 5, extra: 1 };

const inValibot = v.strictObject({
  name: v.string(),
  pin: v.pipe(v.string(), v.minLength(4), v.email()),
  age: v.pipe(v.number(), v.minValue(18), v.multipleOf(2)),
  size: v.picklist(['S', 'M']),
  tags: v.pipe(v.array(v.string()), v.maxLength(5)),
  id: v.union([v.string(), v.number()]),
  note: v.string('App: write a note'),
});
const inZod = z.strictObject({
  name: z.string(),
  pin: z.email().min(4),
  age: z.number().min(18).multipleOf(2),
  size: z.enum(['S', 'M']),
  tags: z.array(z.string()).max(5),
  id: z.union([z.string(), z.number()]),
  note: z.string('App: write a note'),
});
const inAjv = new Ajv({ allErrors: true }).compile({
  type: 'object',
  required: ['name'],
  additionalProperties: false,
  properties: {
    pin: { type: 'string', minLength: 4 },
    age: { type: 'number', minimum: 18, multipleOf: 2 },
    size: { enum: ['S', 'M'] },
    tags: { type: 'array', items: { type: 'string' }, minItems: 2 },
    id: { anyOf: [{ type: 'string' }, { type: 'number' }] },
  },
});

const german = (issues: Issue[]) => localize(issues, { locale: 'de' });

export async function validators() {
  const valibotSeats = v.pipe(
    v.number(),
    v.maxValue(3, asMessage(seatsLeft, { left: 3 })),
    v.maxValue(
      2,
      asMessage(seatsLeft, (issue) => ({ left: issue.requirement })),
    ),
  );
  const zodSeats = z
    .number()
    .max(3, asError(seatsLeft, { left: 3 }))
    .max(
      2,
      asError(seatsLeft, (issue) => ({ left: Number(issue.maximum) })),
    );
  const refined = z.number().superRefine((_, context) => {
    context.addIssue({ ...asIssue(seatsLeft, { left: 3 }), path: ['seats'] });
  });
  const length = z.string().transform((text) => text.length);
  const passed: ValidationResult<number> = await validate(length, 'abc');
  const wrapped: LocalizedSchema<string, number> = localized(length, { locale: 'pl' });
  inAjv(input);
  return {
    valibot: german(fromValibot(v.safeParse(inValibot, input).issues)),
    zod: german(fromZod(inZod.safeParse(input).error?.issues, input)),
    ajv: german(fromAjv(inAjv.errors, input)),
    none: [fromValibot(undefined), fromZod(undefined), fromAjv(null)],
    asMessage: german(fromValibot(v.safeParse(valibotSeats, 4).issues)),
    asError: german(fromZod(zodSeats.safeParse(4).error?.issues)),
    asIssue: german(fromZod(refined.safeParse(4).error?.issues)),
    sourceTexts: [
      v.safeParse(v.string(asMessage(soldOut)), 4).issues?.[0].message,
      z.string(asError(soldOut)).safeParse(4).error?.issues[0].message,
    ],
    passed,
    failed: await validate(inValibot, input, { locale: 'fr' }),
    wrapped: [wrapped['~standard'].validate('abc'), wrapped['~standard'].validate(4)],
  };
}
