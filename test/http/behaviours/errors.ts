import { Ajv } from 'ajv';
import * as v from 'valibot';
import { type Issue, ValidationError } from 'valingo';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod-3.22';
import type { App } from '../apps/app.js';
import { start } from '../fixtures.js';

const Booking = v.object({
  name: v.string(),
  guests: v.array(v.object({ email: v.pipe(v.string(), v.email()) })),
});

const throwing = (error: unknown) => () => Promise.reject(error);
const failing = (issues: Issue[]) => throwing(new ValidationError(issues));

export function errorBehaviours<Request>(app: App<Request>): void {
  it('leaves a valid request alone', async () => {
    const post = await start(app);
    const { status, json, headers } = await post({ language: 'de', body: { name: 'Ada' } });
    expect([status, json, headers['content-language']]).toEqual([200, { name: 'Ada' }, undefined]);
  });

  it('answers a Valibot error with a problem that holds no submitted value', async () => {
    const post = await start(app, { route: ({ body }) => v.parse(Booking, body) });
    const reply = await post({ language: 'de-AT', body: { guests: [{ email: 'hunter2' }] } });
    const languages = { usedLanguage: 'de', expectedLanguage: 'de-AT' };
    expect(reply.status).toBe(422);
    expect(reply.headers).toMatchObject({
      'content-type': 'application/problem+json; charset=utf-8',
      'content-language': 'de',
      vary: 'Accept-Language',
    });
    expect(reply.json).toEqual({
      type: 'about:blank',
      title: 'Bitte korrigieren.',
      status: 422,
      errors: [
        {
          path: 'name',
          pointer: '#/name',
          code: 'required',
          message: 'Pflichtfeld.',
          ...languages,
        },
        {
          path: 'guests.0.email',
          pointer: '#/guests/0/email',
          code: 'string.email',
          message: 'Keine E-Mail-Adresse.',
          ...languages,
        },
      ],
    });
    expect(post.passedOn).toEqual([]);
  });

  it.each([
    [4, z],
    [3, z3],
  ])(
    'reads a field that Zod %i found missing as required, and a wrong one as wrong',
    async (_, z) => {
      const size = z.enum(['S', 'L']);
      const Order = z.object({ name: z.string(), note: z.string(), size, spare: size });
      const post = await start(app, { route: ({ body }) => Order.parse(body) });
      const reply = await post({ language: 'de', body: { note: 7, spare: 'hunter2' } });
      expect(reply.status).toBe(422);
      expect(reply.messages).toEqual([
        'Pflichtfeld.',
        'Kein Text.',
        'Pflichtfeld.',
        'Choose an allowed value: S or L.',
      ]);
      expect(reply.text).not.toContain('hunter2');
    },
  );

  it('does not take a query parameter that Zod refused for a field missing from the body', async () => {
    const Search = z.object({ sort: z.enum(['new', 'old']), view: z.enum(['list', 'grid']) });
    const post = await start(app, { route: ({ query }) => Search.parse(query) });
    expect((await post({ path: '/?sort=best' })).json.errors).toMatchObject([
      { path: 'sort', code: 'value.notAllowed' },
      { path: 'view', code: 'required' },
    ]);
  });

  it('answers the error of an async Ajv schema', async () => {
    const check = new Ajv({ allErrors: true }).compile({
      $async: true,
      type: 'object',
      required: ['name'],
      properties: { note: { type: 'string', minLength: 3 } },
    });
    const post = await start(app, { route: ({ body }) => check(body) });
    const { status, messages } = await post({ language: 'de', body: { note: 'a' } });
    expect([status, messages]).toEqual([422, ['Pflichtfeld.', 'Mindestens 3 Zeichen.']]);
  });

  it('answers a ValidationError with the status, type and limit that are set', async () => {
    const post = await start(app, {
      route: failing(['a', 'b', 'c'].map((path) => ({ code: 'required', path }))),
      errors: { status: 400, type: 'urn:example:invalid', maxIssues: 1 },
    });
    const { status, json } = await post();
    expect(status).toBe(400);
    expect(json).toMatchObject({
      status: 400,
      type: 'urn:example:invalid',
      errors: [{ path: 'a' }],
      omitted: 2,
    });
  });

  it('keeps the body within maxBytes, and counts the rest', async () => {
    const post = await start(app, {
      route: ({ body }) => v.parse(v.array(v.string()), body),
      errors: { maxBytes: 1000 },
    });
    const { text, json } = await post({ body: Array(300).fill(0) });
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(1000);
    expect(json.errors.length + (json.omitted ?? 0)).toBe(300);
  });

  it.each([
    ['a ValidationError', new ValidationError([])],
    ['an error of Zod', new z3.ZodError([])],
  ])('lists one issue for %s that has none', async (_, error) => {
    const post = await start(app, { route: throwing(error) });
    expect((await post({})).json.errors).toMatchObject([{ code: 'invalid', pointer: '#' }]);
  });

  it('names in Content-Language the languages that were really used', async () => {
    const post = await start(app, { route: ({ body }) => v.parse(Booking, body) });
    const used = async (language: string) =>
      (await post({ language, body: { guests: [{ email: 'x' }] } })).headers['content-language'];
    expect(await used('fr')).toBe('fr, en');
    expect(await used('fr, de;q=0.5')).toBe('fr, de');
    expect(await used('it')).toBe('en');
  });

  it('names no language in Content-Language for an inline text with no translation', async () => {
    const post = await start(app, { route: () => v.parse(v.string('Give a name'), 0) });
    const { headers, messages } = await post({ language: 'de' });
    expect([headers['content-language'], messages]).toEqual(['de', ['Give a name']]);
  });

  it('keeps out of Content-Language what another service calls its language', async () => {
    const relayed = ['nl', 'x\r\nset-cookie: a=b'].map((usedLanguage) => ({
      code: 'upstream.rule',
      path: '',
      message: 'Vol.',
      usedLanguage,
    }));
    const post = await start(app, { route: failing(relayed) });
    expect((await post({ language: 'de' })).headers['content-language']).toBe('de, nl');
  });

  it.each([
    ['cut off', '{"name": "hunter2'],
    ['plain text', 'hunter2'],
  ])('answers a body that is %s with a localized 400', async (_, body) => {
    for (const locale of [{}, false] as const) {
      const post = await start(app, { locale });
      const reply = await post({ language: 'de', body });
      expect(reply.status).toBe(400);
      expect(reply.headers['content-type']).toBe('application/problem+json; charset=utf-8');
      expect(reply.json).toMatchObject({
        status: 400,
        errors: [{ code: 'body.malformed', path: '', pointer: '#', message: 'Kein JSON.' }],
      });
      expect(reply.text).not.toContain('hunter2');
    }
  });

  it.each([
    ['an ordinary error', new Error('The database is down')],
    ['a SyntaxError from the app’s own code', new SyntaxError('Unexpected end of JSON input')],
    [
      'another library’s ValidationError',
      Object.assign(new Error('Invalid'), { name: 'ValidationError', issues: [], errors: [] }),
    ],
  ])('passes on %s untouched', async (_, error) => {
    const post = await start(app, { route: throwing(error) });
    const { status, headers } = await post({ language: 'de' });
    expect([status, headers['content-language']]).toEqual([500, undefined]);
    expect(post.passedOn).toHaveLength(1);
    expect(post.passedOn[0]).toBe(error);
  });

  if (app.hasNoResponseYet) return;
  it.each([
    ['Origin', 'Origin, Accept-Language'],
    ['accept-language, Origin', 'accept-language, Origin'],
    ['*', '*'],
  ])('adds to a Vary of %s', async (vary, expected) => {
    const post = await start(app, { headers: { Vary: vary } });
    expect((await post()).headers.vary).toBe(expected);
  });

  it('drops the headers that were meant for the route’s own content', async () => {
    const dropped = {
      'cache-control': 'public, max-age=3600',
      'cdn-cache-control': 'max-age=86400',
      'content-disposition': 'attachment; filename="report.csv"',
      'content-encoding': 'gzip',
      'last-modified': 'Tue, 15 Jan 2030 10:00:00 GMT',
      etag: '"report-1"',
    };
    const post = await start(app, { headers: { ...dropped, 'x-request-id': '7' } });
    const { status, headers } = await post();
    expect([status, headers['x-request-id']]).toEqual([422, '7']);
    expect(Object.entries(dropped).filter(([name, value]) => headers[name] === value)).toEqual([]);
  });

  it('keeps a Cache-Control that forbids storing', async () => {
    const post = await start(app, { headers: { 'Cache-Control': 'private, no-store' } });
    expect((await post()).headers['cache-control']).toBe('private, no-store');
  });
}
