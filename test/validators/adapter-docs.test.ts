import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { assert, type Struct } from 'superstruct';
import { localizeHandler } from 'valingo/fetch';
import { validationPipe } from 'valingo/nest';
import { localized, validate } from 'valingo/standard';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { compileSnippets } from '../http/snippets.js';

// Inside the repository, so that the snippets find its packages.
const scratch = mkdtempSync(`${import.meta.dirname}/snippets-`);
const folder = `${scratch}/dist`;

let typeErrors: string[];
let app: { Booking: Struct; result: { issues: unknown } };
beforeAll(async () => {
  typeErrors = compileSnippets(readFileSync('docs/adapters.md', 'utf8'), folder);
  app = await import(`${folder}/app.js`);
}, 120_000);
afterAll(() => rmSync(scratch, { recursive: true }));

test('the page’s adapter compiles, and gives what the page says', () => {
  expect(typeErrors).toEqual([]);
  expect(app.result.issues).toMatchObject([
    { path: 'name', code: 'required', message: 'Fill in this field.' },
    { path: 'seats', code: 'booking.seatsLeft', message: 'Only 3 left', params: { left: 3 } },
  ]);
});

test('it teaches validate, localized and the pipe', async () => {
  const [valid, input] = [
    { name: 'Ada', seats: 1 },
    { name: 'Ada', seats: 'hunter2' },
  ];
  expect(await validate(app.Booking, valid)).toEqual({ success: true, value: valid });
  expect(localized(app.Booking)['~standard'].validate(input).issues).toMatchObject([
    { path: ['seats'], code: 'number.type' },
  ]);
  await expect(
    validationPipe(app.Booking).transform(input, { type: 'body' }),
  ).rejects.toMatchObject({
    issues: [{ path: 'seats', code: 'number.type' }],
  });
});

test('it teaches the error handlers', async () => {
  const handler = localizeHandler(() => assert({ name: 'Ada', seats: 'hunter2' }, app.Booking));
  const response = await handler(new Request('http://localhost/'));
  const body = await response.text();
  expect([response.status, JSON.parse(body).errors[0].code]).toEqual([422, 'number.type']);
  expect(body).not.toContain('hunter2');
});
