import { errorHandler, localeMiddleware } from 'valingo/express';
import { localizeHandler } from 'valingo/fetch';
import { errorHandler as nestHandler } from 'valingo/nest';
import { errorFormatter } from 'valingo/trpc';
import { expect, it } from 'vitest';
import { SHAPE_TYPES } from '../../src/http/problem.js';
import { LOCALIZE_TYPES } from '../../src/localizer/localize.js';

it.each([
  [{ locale: 'de' }, '"locale" must be of type function, not "de".'],
  [{ query: '' }, '"query" is "". Use a name such as "lang".'],
  [{ cookie: 'a=b' }, '"cookie" is "a=b". Use a name such as "lang".'],
  [{ header: 'X Lang' }, '"header" is "X Lang". Use a name such as "lang".'],
  [{ timeZone: 'Berlin' }, '"timeZone" is "Berlin". Use a zone such as "Europe/Berlin"'],
  [{ localizer: { de: {} } }, 'expected the result of createLocalizer() or a function'],
])('refuses %j at set-up', (options, message) => {
  expect(() => localeMiddleware(options as never)).toThrow(`localeMiddleware: ${message}`);
  expect(() => errorHandler(options as never)).toThrow(`errorHandler: ${message}`);
});

it('takes a status only for the error handler, and only that of an error', () => {
  expect(() => localeMiddleware({ status: 400 } as never)).toThrow('there is no option "status"');
  expect(() => errorHandler({ status: 42 })).toThrow('errorHandler: "status" is 42.');
});

it.each([
  ['Express', errorHandler],
  ['NestJS', nestHandler],
  ['tRPC', errorFormatter],
  ['Fetch', (options: object) => localizeHandler(() => {}, options)],
])('takes every option of toProblem on %s', (_, create) => {
  const names = Object.keys({ ...SHAPE_TYPES, ...LOCALIZE_TYPES });
  expect(() => create(Object.fromEntries(names.map((name) => [name, undefined])))).not.toThrow();
});
