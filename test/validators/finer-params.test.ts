import vine from '@vinejs/vine';
import { Ajv } from 'ajv';
import Fastify from 'fastify';
import Joi from 'joi';
import { Compile } from 'typebox/compile';
import { type Issue, localize, registerAdapter, toProblem } from 'valingo';
import { fromAjv } from 'valingo/ajv';
import { errorHandler } from 'valingo/fastify';
import { localizeHandler } from 'valingo/fetch';
import { fromJoi } from 'valingo/joi';
import { validationPipe } from 'valingo/nest';
import { validate, validateSync } from 'valingo/standard';
import { typeBoxAdapter } from 'valingo/typebox';
import { fromVine } from 'valingo/vine';
import { fromYup } from 'valingo/yup';
import { fromZod } from 'valingo/zod';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import * as zod from 'zod';
import { ZOD_3, ZOD_4 } from './zod/versions.js';

registerAdapter(typeBoxAdapter);

const read = (issues: Issue[]) => localize(issues).map(({ message }) => message);
const ONE = ['Fill in one of these fields: Email or Phone.'];
const ONLY_ONE = ['Fill in only one of these fields: Email or Phone.'];
const BOTH = { email: 'a', phone: 'b' };
const CONTACT = { oneOf: [{ required: ['email'] }, { required: ['phone'] }] };

function runAjv(schema: object, input: unknown, options = {}) {
  const check = new Ajv({ strict: false, ...options }).compile(schema);
  check(input);
  return {
    bare: fromAjv(check.errors),
    withInput: fromAjv(check.errors, input),
    withSchema: fromAjv(check.errors, input, check),
  };
}

describe('one of several fields', () => {
  test.each([true, false])('Ajv names them, with allErrors as %s', (allErrors) => {
    for (const issues of Object.values(runAjv(CONTACT, {}, { allErrors })))
      expect(read(issues)).toEqual(ONE);
    expect(runAjv({ properties: { to: CONTACT } }, { to: BOTH }, { allErrors }).withSchema).toEqual(
      [
        {
          code: 'value.noMatch',
          path: 'to',
          params: { fields: ['to.email', 'to.phone'], given: 'several' },
        },
      ],
    );
  });

  test('no field is named where branches overlap for another reason', () => {
    const schema = { oneOf: [{ required: ['email'] }, { type: 'object' }] };
    expect(runAjv(schema, BOTH).withSchema).toEqual([{ code: 'value.noMatch', path: '' }]);
  });

  test('TypeBox and Zod say that only one is allowed', () => {
    const xor = zod.xor([zod.object({ email: zod.string() }), zod.object({ phone: zod.string() })]);
    for (const schema of [Compile(CONTACT), xor]) {
      expect(validateSync(schema, BOTH).issues.map(({ message }) => message)).toEqual(ONLY_ONE);
    }
  });

  test.each([
    ['or', {}, ONE],
    ['xor', BOTH, ONLY_ONE],
    ['oxor', BOTH, ONLY_ONE],
    ['nand', BOTH, ONLY_ONE],
  ])('Joi names those of %s', (rule, input, sentences) => {
    expect(read(fromJoi(Joi.object()[rule]('email', 'phone').validate(input).error))).toEqual(
      sentences,
    );
  });
});

describe.each([...ZOD_3, ...ZOD_4])('Zod %s', (_, z) => {
  const readWithSchema = async (schema, input) =>
    (await validate(schema, input)).issues.map(({ message }) => message);

  test('tells null without the input, and takes no other value for it', () => {
    const readBare = (schema, input) => read(fromZod(schema.safeParse(input).error.issues));
    expect(readBare(z.string(), null)).toEqual(['Fill in this field.']);
    expect(readBare(z.union([z.string(), z.number()]), null)).toEqual(['Fill in this field.']);
    expect(readBare(z.string(), 1)).toEqual(['Enter text.']);
    expect(readBare(z.number().finite(), Infinity)).toEqual(['Enter a number.']);
  });

  test('tells which patterns failed', async () => {
    const schema = z.string().toLowerCase().regex(/[a-z]/).regex(/\d/).regex(/[!?]/);
    expect(await readWithSchema(schema, 'X')).toEqual([
      'Include a digit from 0 to 9.',
      'Include a symbol like “!”.',
    ]);
  });

  test('tells a key from its value', async () => {
    const schema = z.record(z.string().max(3), z.string().max(1));
    expect(await readWithSchema(schema, { colour: 'x', ab: 'xy' })).toEqual([
      'Change the name of this field, not its value. Enter no more than 3 characters.',
      'Enter no more than 1 character.',
    ]);
  });
});

test('branches that fail different patterns keep the code', () => {
  const { withSchema } = runAjv({ anyOf: [{ pattern: '^[a-z]+$' }, { pattern: '^[0-9]+$' }] }, '!');
  expect(withSchema).toMatchObject([{ code: 'string.pattern' }]);
});

test('an example is not given where the schema refuses it', () => {
  const { issues } = validateSync(zod.url({ protocol: /^ftp$/ }), 'x');
  expect(issues).toMatchObject([{ code: 'string.url', message: 'Use the required format.' }]);
  for (const scheme of ['https', ['http', 'https'], /https?/]) {
    expect(fromJoi(Joi.string().uri({ scheme }).validate('x').error)).toEqual([
      { code: 'string.url', path: '' },
    ]);
  }
});

test('VineJS does not ask for only letters where spaces are allowed', async () => {
  const validator = vine.create({ name: vine.string().alpha({ allowSpaces: true }) });
  const [error] = await validator.tryValidate({ name: '!' });
  expect(fromVine(error, { name: '!' }, validator)).toEqual([
    { code: 'string.pattern', path: 'name' },
  ]);
});

describe('a fixed limit that another field holds by chance stays in the message', () => {
  const schema = { type: 'object', properties: { age: { type: 'number', minimum: 18 } } };
  const input = { age: 10, guests: 18 };
  const message = 'Enter a number that is at least 18.';

  test('with fromAjv', () => {
    for (const issues of Object.values(runAjv(schema, input)))
      expect(read(issues)).toEqual([message]);
  });

  test('and so do the options of a union', () => {
    const to = { anyOf: [{ const: 'Oslo' }, { const: 'Rome' }] };
    const { withInput } = runAjv({ properties: { to } }, { from: 'Oslo', to: '?' });
    expect(read(withInput)).toEqual(['Choose an allowed value: Oslo or Rome.']);
  });

  test('with Fastify, for its own error and a thrown one', async () => {
    const app = Fastify().setErrorHandler(errorHandler());
    app.post('/own', { schema: { body: schema } }, () => 'ok');
    app.post('/thrown', ({ body }) => new Ajv().compile({ ...schema, $async: true })(body));
    for (const url of ['/own', '/thrown']) {
      const response = await app.inject({ method: 'POST', url, payload: input });
      expect(response.json().errors).toMatchObject([{ message }]);
    }
  });

  test('with a fetch handler', async () => {
    const handler = localizeHandler(async () =>
      Response.json(await new Ajv().compile({ ...schema, $async: true })(input)),
    );
    const { errors } = await (await handler(new Request('http://localhost'))).json();
    expect(errors).toMatchObject([{ message }]);
  });

  test('with Yup and VineJS', async () => {
    const issues = await yup
      .object({ age: yup.number().min(18) })
      .validate(input, { abortEarly: false })
      .catch(fromYup);
    expect(read(issues)).toEqual([message]);
    const trip = { from: 'Oslo', to: '?' };
    const [error] = await vine.create({ to: vine.enum(['Oslo', 'Rome']) }).tryValidate(trip);
    expect(read(fromVine(error, trip))).toEqual(['Choose an allowed value: Oslo or Rome.']);
  });
});

test('Nest’s pipe converts 1,000 issues, and the problem counts the rest', async () => {
  const pipe = validationPipe(zod.array(zod.string()));
  const { issues } = await pipe
    .transform(Array(5000).fill(0), { type: 'body' })
    .catch((error) => error);
  expect(issues).toHaveLength(1000);
  expect(toProblem(issues).omitted).toBe(4900);
});
