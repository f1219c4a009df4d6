import { Ajv } from 'ajv';
import fc from 'fast-check';
import * as v from 'valibot';
import { type Issue, toProblem, withLocale } from 'valingo';
import { fromValibot } from 'valingo/valibot';
import { expect, it } from 'vitest';
import schema from '../../src/http/problem.schema.json';
import { localizer } from './fixtures.js';

const required = (count: number): Issue[] =>
  Array.from({ length: count }, (_, index) => ({ code: 'required', path: `items.${index}` }));

const pointerOf = (path: string) => toProblem([{ code: 'required', path }]).errors[0]?.pointer;

it('gives an RFC 9457 body in the language of the scope', () => {
  const issues = [{ code: 'string.tooShort', path: 'guests.0.name', params: { min: 2 } }];
  expect(withLocale({ locale: 'de', localizer }, () => toProblem(issues))).toEqual({
    type: 'about:blank',
    title: 'Bitte korrigieren.',
    status: 422,
    errors: [
      {
        path: 'guests.0.name',
        pointer: '#/guests/0/name',
        code: 'string.tooShort',
        message: 'Mindestens 2 Zeichen.',
        params: { min: 2 },
        usedLanguage: 'de',
        expectedLanguage: 'de',
      },
    ],
  });
});

it('takes a status, a type and the options of localize', () => {
  const own = localizer.extend({ fr: { 'required@order.name': 'Nommez la commande.' } });
  const options = { status: 409, type: 'urn:a:b', locale: 'fr', localizer: own, form: 'order' };
  expect(toProblem([{ code: 'required', path: 'name' }], options)).toMatchObject({
    type: 'urn:a:b',
    title: 'À corriger.',
    status: 409,
    errors: [{ message: 'Nommez la commande.' }],
  });
});

it.each([
  [100, undefined, 100, undefined],
  [101, undefined, 100, 1],
  [3, 0, 0, 3],
  [500, Infinity, 500, undefined],
])('of %d issues with maxIssues %s, lists %d and omits %s', (count, maxIssues, listed, omitted) => {
  const problem = toProblem(Object.freeze(required(count)), { maxIssues });
  expect([problem.errors.length, problem.omitted]).toEqual([listed, omitted]);
});

it('does not render the issues that it omits', () => {
  const rendered: string[] = [];
  toProblem(required(50), { maxIssues: 2, localizer: ({ path }) => void rendered.push(path) });
  expect(rendered).toEqual(['items.0', 'items.1', '']);
});

it.each([
  ['', '#'],
  ['a\\.b.c', '#/a.b/c'],
  ['a/b.m~n', '#/a~1b/m~0n'],
  ['a..b', '#/a//b'],
  ['50% #1', '#/50%25%20%231'],
  ['größe', '#/gr%C3%B6%C3%9Fe'],
  ['\ud800', '#/%EF%BF%BD'],
])('points at %j with %s', (path, pointer) => {
  expect(pointerOf(path)).toBe(pointer);
});

it('gives a pointer that leads back to any key', () => {
  const key = fc.oneof(fc.string(), fc.string({ unit: 'binary' }));
  const isKept = (name: string) => !['__proto__', 'prototype', 'constructor'].includes(name);
  const Nested = v.record(v.string(), v.record(v.string(), v.number()));
  fc.assert(
    fc.property(key.filter(isKept), key.filter(isKept), (outer, inner) => {
      const { issues } = v.safeParse(Nested, { [outer]: { [inner]: 'text' } });
      const pointer = toProblem(fromValibot(issues)).errors[0]?.pointer as string;
      const keys = decodeURIComponent(new URL(pointer, 'http://localhost').hash).split('/');
      const unescaped = keys.map((each) => each.replaceAll('~1', '/').replaceAll('~0', '~'));
      expect(unescaped).toEqual(['#', outer, inner]);
    }),
  );
});

it('fits its JSON Schema, which describes every member', () => {
  const labelled = localizer.extend({ de: { 'label.name': 'Name', Short: 'Kurz' } });
  const issues = [
    { code: 'string.tooShort', path: 'name', params: { min: 2 }, message: 'Short' },
    ...required(1),
  ];
  const full = toProblem(issues, { locale: 'de', localizer: labelled, maxIssues: 1 });
  const fits = new Ajv({ strict: true }).compile(schema);
  expect(fits(full)).toBe(true);
  expect(fits(toProblem([{ code: 'invalid', path: '', message: 'Own text' }]))).toBe(true);
  expect(fits({ ...full, errors: [{ path: 'name' }] })).toBe(false);
  expect(Object.keys(full)).toEqual(Object.keys(schema.properties));
  expect(Object.keys(full.errors[0] ?? {})).toEqual(
    Object.keys(schema.properties.errors.items.properties),
  );
});

it.each([
  [undefined, {}, 'toProblem: expected a list of issues, not undefined.'],
  [[], 'de', 'toProblem: the options must be an object, not "de".'],
  [[], { status: 200 }, 'toProblem: "status" is 200. Use an error status, from 400 to 599.'],
  [[], { maxIssues: -1 }, 'toProblem: "maxIssues" is -1. Use a whole number from 0, or Infinity.'],
  [[], { limit: 5 }, 'toProblem: there is no option "limit".'],
])('refuses the issues %j with the options %j', (issues, options, message) => {
  expect(() => toProblem(issues as never, options as never)).toThrow(message);
});
