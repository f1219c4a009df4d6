import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import * as v from 'valibot';
import { defineIssue } from 'valingo';
import { localizeHandler } from 'valingo/fetch';
import { problemHook } from 'valingo/hono';
import { expect, it } from 'vitest';
import { z } from 'zod';

const firstError = async (response) => (await (await response).json()).errors[0];

it('answers with the wording of the form that it is given', async () => {
  defineIssue('required@product.name', 'Name the product.');
  const app = new Hono().get(
    '/',
    sValidator('query', v.object({ name: v.string() }), problemHook({ form: 'product' })),
  );
  expect((await firstError(app.request('/'))).message).toBe('Name the product.');
});

it('does not call a route’s param missing that Zod refused', async () => {
  const handler = localizeHandler(async (_, { params }) =>
    z.object({ id: z.coerce.number() }).parse(await params),
  );
  const response = handler(new Request('http://localhost/abc'), {
    params: Promise.resolve({ id: 'abc' }),
  });
  expect((await firstError(response)).code).toBe('number.type');
});
