import 'reflect-metadata';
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
