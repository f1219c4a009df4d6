import { ValidationError, withLocale } from 'valingo';
import { readProblem } from 'valingo/http';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { useLocalizer } from './fixtures.js';

useLocalizer();

const Order = z.object({ size: z.enum(['S']), note: z.string() });
const input = { note: 7 };
const createError = () => Order.safeParse(input).error as Error;

it('gives the problem of an error in the language of the scope', () => {
  expect(withLocale('de', () => readProblem(createError(), { input }))).toMatchObject({
    status: 422,
    errors: [{ message: 'Pflichtfeld.' }, { message: 'Kein Text.' }],
  });
});

it('takes the options of toProblem', () => {
  const problem = readProblem(createError(), { locale: 'fr', status: 409, maxIssues: 1 });
  expect(problem).toMatchObject({ title: 'À corriger.', status: 409, omitted: 1 });
});

it.each([undefined, 'text', new Error('Down'), Object.assign(createError(), { status: 500 })])(
  'gives nothing for what an error handler would pass on (%#)',
  (error) => expect(readProblem(error)).toBeUndefined(),
);

it('lists one issue for an error that has none, but adds none to those that it omits', () => {
  expect(readProblem(new ValidationError([]))?.errors).toMatchObject([{ code: 'invalid' }]);
  expect(readProblem(createError(), { maxIssues: 0 })).toMatchObject({ errors: [], omitted: 2 });
});

it('refuses a misspelt option, whatever the error', () => {
  expect(() => readProblem(null, { inputs: {} } as never)).toThrow('there is no option "inputs"');
});
