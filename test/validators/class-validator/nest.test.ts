import 'reflect-metadata';
import * as nest from '@nestjs/common';
import { Body, ValidationPipe, type ValidationPipeOptions } from '@nestjs/common';
import { Type } from 'class-transformer';
import * as c from 'class-validator';
import { ValidationError } from 'valingo';
import { fromClassValidator } from 'valingo/class-validator';
import { errorHandler, localeMiddleware } from 'valingo/nest';
import { describe, expect, test } from 'vitest';
import { createNest } from '../../http/apps/nest.js';
import { listen } from '../../http/client.js';
import { useLocalizer } from '../../http/fixtures.js';
import { defineClass } from './define-class.js';

useLocalizer();

const Guest = defineClass({ name: [c.IsString(), c.MinLength(3)], email: [c.IsEmail()] });
const Booking = defineClass({
  password: [c.IsString(), c.MinLength(12)],
  tags: [c.IsArray(), c.IsString({ each: true })],
  host: [c.ValidateNested(), Type(() => Guest)],
  guests: [c.IsArray(), c.ValidateNested({ each: true }), Type(() => Guest)],
});

/** As TypeScript would record `@Body() booking: Booking`. */
const typedBody: ParameterDecorator = (target, method, index) => {
  Reflect.defineMetadata('design:paramtypes', [Booking], target, method as string);
  Body()(target, method, index);
};

describe.each(['Express', 'Fastify'] as const)('Nest’s ValidationPipe on %s', (platform) => {
  async function serve(options: ValidationPipeOptions) {
    const app = await createNest(platform, typedBody, (value) => value);
    app.use(localeMiddleware());
    app.useGlobalFilters(errorHandler());
    app.useGlobalPipes(
      new ValidationPipe({
        ...options,
        exceptionFactory: (errors) => new ValidationError(fromClassValidator(errors)),
      }),
    );
    await app.listen(0, '127.0.0.1');
    return listen(app.getHttpServer());
  }

  test.each([[{}], [{ target: false }], [{ target: true }]])(
    'answers with a localized problem, given validationError: %j',
    async (validationError) => {
      const post = await serve({ whitelist: true, forbidNonWhitelisted: true, validationError });
      const ada = { name: 'Ada', email: 'ada@example.com' };
      const body = {
        password: 'hunter2',
        tags: ['a', 1],
        host: { ...ada, admin: true },
        guests: [ada, { email: 'hunter2' }],
      };
      const { status, json, text } = await post({ language: 'de', body });

      expect([status, json.title]).toEqual([422, 'Bitte korrigieren.']);
      expect(json.errors.map(({ pointer, code, message }) => [pointer, code, message])).toEqual([
        ['#/password', 'string.tooShort', 'Mindestens 12 Zeichen.'],
        ['#/tags/1', 'string.type', 'Kein Text.'],
        ['#/host/admin', 'object.unknownKey', 'Remove this field.'],
        ['#/guests/1/name', 'required', 'Pflichtfeld.'],
        ['#/guests/1/email', 'string.email', 'Keine E-Mail-Adresse.'],
      ]);
      expect(text).not.toContain('hunter2');
    },
  );

  test('passes a valid body on, without what whitelist strips', async () => {
    const post = await serve({ whitelist: true });
    const booking = { password: 'a long password', tags: [], guests: [] };
    expect((await post({ body: { ...booking, admin: true } })).json).toEqual(booking);
  });
});

test('what Nest reports for a body that is no object is a wrong type at the root', async () => {
  const metatype = defineClass({ note: [c.IsOptional(), c.IsString()] });
  const pipe = new ValidationPipe({ exceptionFactory: fromClassValidator });
  await expect(pipe.transform('text', { type: 'body', metatype })).rejects.toEqual([
    { code: 'object.type', path: '' },
  ]);
});

describe('Nest’s other pipes', () => {
  const exceptionFactory = (errors) => new ValidationError(fromClassValidator(errors));
  const file = { size: 2000, mimetype: 'text/hunter2' };
  const checkFile = (validator) => ({ validators: [validator] });
  const all = { stopAtFirstError: false };
  const ada = { name: 'Ada', email: 'ada@example.com' };

  // biome-ignore format: a table, one case a row
  const CASES = [
    ['ParseArrayPipe', {}, 5, [{ code: 'array.type' }]],
    ['ParseArrayPipe', { items: Number }, '1,x', [{ code: 'number.type', path: '1' }]],
    ['ParseArrayPipe', { items: String }, [{}], [{ code: 'string.type', path: '0' }]],
    ['ParseArrayPipe', { items: Boolean }, 'x', [{ code: 'boolean.type', path: '0' }]],
    ['ParseArrayPipe', { items: Guest }, [ada, { ...ada, email: 'x' }], [{ code: 'string.email', path: 'email' }]],
    ['ParseArrayPipe', { items: Guest, ...all }, [ada, {}], [{ code: 'invalid', path: '1' }]],
    ['ParseArrayPipe', { items: Number, ...all }, 'x,1,y', [{ code: 'invalid', path: '0' }, { code: 'invalid', path: '2' }]],
    ['ParseBoolPipe', {}, 'x', [{ code: 'boolean.type' }]],
    ['ParseDatePipe', {}, 'x', [{ code: 'date.type' }]],
    ['ParseDatePipe', {}, undefined, [{ code: 'required' }]],
    ['ParseEnumPipe', {}, 'x', [{ code: 'invalid' }]],
    ['ParseFloatPipe', {}, 'x', [{ code: 'invalid' }]],
    ['ParseIntPipe', {}, '1.5', [{ code: 'invalid' }]],
    ['ParseUUIDPipe', {}, 'x', [{ code: 'string.uuid' }]],
    ['ParseUUIDPipe', { version: '4' }, 'x', [{ code: 'string.uuid' }]],
    ['ParseUUIDPipe', {}, 5, [{ code: 'string.uuid' }]],
    ['ParseFilePipe', {}, undefined, [{ code: 'required' }]],
    ['ParseFilePipe', checkFile(new nest.MaxFileSizeValidator({ maxSize: 1001 })), file, [{ code: 'file.tooLarge', params: { max: 1000 } }]],
    ['ParseFilePipe', checkFile(new nest.MaxFileSizeValidator({ maxSize: 1, message: 'Too big' })), file, [{ code: 'invalid', message: 'Too big' }]],
    ['ParseFilePipe', checkFile(new nest.FileTypeValidator({ fileType: 'image/png', skipMagicNumbersValidation: true })), file, [{ code: 'invalid' }]],
  ] as const;

  test('are all in this table', () => {
    const names = Object.keys(nest).filter((name) => /^Parse\w+Pipe$/.test(name));
    expect(new Set(CASES.map(([name]) => name))).toEqual(new Set(names));
  });

  test.each(CASES)('%s gives issues in case %#', async (name, options, value, issues) => {
    const allowed = name === 'ParseEnumPipe' ? [{ A: 'a' }] : [];
    const pipe = new (Reflect.get(nest, name))(...allowed, { ...options, exceptionFactory });
    const error = await (async () => pipe.transform(value, { type: 'body' }))().catch((e) => e);
    expect(error.issues).toEqual(issues.map((issue) => ({ path: '', ...issue })));
  });
});
