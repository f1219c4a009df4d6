import { BadRequestException, Body, Query } from '@nestjs/common';
import { type } from 'arktype';
import * as v from 'valibot';
import { errorHandler, localeMiddleware, validationPipe } from 'valingo/nest';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod-3.22';
import { createNest, nestApp } from '../apps/nest.js';
import { describeAdapter } from '../behaviours/index.js';
import { listen } from '../client.js';
import { Guest, start, useLocalizer } from '../fixtures.js';

useLocalizer();

describe.each(['Express', 'Fastify'] as const)('on %s', (platform) => {
  describeAdapter('NestJS', nestApp(platform));

  async function serve(parameter: ParameterDecorator, ...middleware: unknown[]) {
    const app = await createNest(platform, parameter, (value) => ({ value }));
    for (const each of [localeMiddleware(), ...middleware]) app.use(each);
    app.useGlobalFilters(errorHandler()).useGlobalPipes(validationPipe());
    await app.listen(0, '127.0.0.1');
    return listen(app.getHttpServer());
  }

  it('leaves the app’s own 400 about JSON alone', async () => {
    const route = () => Promise.reject(new BadRequestException('The filter is not valid JSON'));
    const post = await start(nestApp(platform), { route });
    expect((await post()).json).toMatchObject({ message: 'The filter is not valid JSON' });
  });

  it('answers a validation error from a middleware', async () => {
    const post = await serve(Body(), () => v.parse(Guest, {}));
    expect((await post({ language: 'de' })).messages).toEqual(['Pflichtfeld.']);
  });

  describe('validationPipe', () => {
    it.each([
      ['Valibot', Guest, 'required'],
      ['Zod', z.object({ name: z.enum(['Ada']) }), 'required'],
      ['Zod 3.22', z3.object({ name: z3.enum(['Ada']) }), 'required'],
      ['ArkType', type({ name: 'string' }), 'invalid'],
    ])('checks the body against a schema of %s', async (_, schema, code) => {
      const post = await serve(Body(validationPipe(schema)));
      const { status, json } = await post();
      expect([status, json.errors]).toMatchObject([422, [{ pointer: '#/name', code }]]);
      expect((await post({ body: { name: 'Ada' } })).json).toEqual({ value: { name: 'Ada' } });
    });

    it('gives the route the output, and names a single field in the path', async () => {
      const Size = z.enum(['s', 'l']).transform(async (size) => size.toUpperCase());
      const post = await serve(Query('size', validationPipe(Size)));
      expect((await post({ path: '/?size=s' })).json).toEqual({ value: 'S' });
      expect((await post()).json.errors).toMatchObject([{ path: 'size', code: 'required' }]);
    });

    it('puts the field before the paths inside it', async () => {
      const post = await serve(Body('guest', validationPipe(Guest)));
      const { json } = await post({ body: { guest: {} } });
      expect(json.errors).toMatchObject([{ pointer: '#/guest/name' }]);
    });

    it('uses the schema in the decorator, as a global pipe', async () => {
      const post = await serve(Body({ schema: Guest }));
      expect((await post({ language: 'fr' })).messages).toEqual(['Obligatoire.']);
    });
  });
});

it('refuses a schema that is undefined', () => {
  expect(() => validationPipe(undefined)).toThrow('validationPipe: expected a Standard Schema');
});
