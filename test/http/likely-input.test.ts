import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { readIssues } from '../../src/http/thrown.js';

const size = z.enum(['S', 'L']);
const Order = z.object({ size, spare: size });
const order = { size: 'XL' };

function codesOf(parse: () => unknown, parts: object) {
  try {
    return parse();
  } catch (error) {
    return readIssues(error, parts)?.map(({ code }) => code);
  }
}

it.each([
  ['the body', { body: order, query: {} }],
  ['the query', { body: { other: 1 }, query: order }],
  ['the route’s params', { body: {}, query: {}, params: order }],
  ['the headers', { body: {}, headers: order }],
  ['a field of the body', { body: { id: 1, data: order } }],
])('tells a wrong choice from a missing one where Zod was given %s', (_, parts) => {
  expect(codesOf(() => Order.parse(order), parts)).toEqual(['value.notAllowed', 'required']);
});

it('does so where Zod was given the whole request', () => {
  const request = { body: order, query: {} };
  const parse = () => z.object({ body: Order }).parse(request);
  expect(codesOf(parse, request)).toEqual(['value.notAllowed', 'required']);
});

it('finds a missing field for Zod Mini too', () => {
  const parse = () => mini.object({ name: mini.string() }).parse({});
  expect(codesOf(parse, { body: {} })).toEqual(['required']);
});

it('believes Zod where the data came from elsewhere', () => {
  const parse = () => z.object({ name: z.string() }).parse({ name: 7 });
  expect(codesOf(parse, { body: {} })).toEqual(['string.type']);
});

it.each([
  ['the query', { body: {}, query: { page: 'x' } }],
  ['data from elsewhere', { body: {} }],
])('does not call a value missing that Ajv refused in %s', async (_, parts) => {
  const schema = { $async: true, type: 'object', properties: { page: { type: 'number' } } };
  const error = await new Ajv().validate(schema, { page: 'x' }).catch((thrown) => thrown);
  expect(readIssues(error, parts)).toEqual([{ code: 'number.type', path: 'page' }]);
});

it.each([
  ['a form that we did not see', { query: {}, headers: { 'content-type': 'multipart/form-data' } }],
  ['an item of a list', { body: { items: [{ size: 'XL' }] } }],
  ['a field of a field', { body: { data: { attributes: { size: 'XL' } } } }],
])('does not call a choice missing that was made in %s', (_, parts) => {
  expect(codesOf(() => z.object({ size }).parse(order), parts)).toEqual(['value.notAllowed']);
});
