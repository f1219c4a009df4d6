import * as v from 'valibot';
import { ValidationError } from 'valingo';
import { describe, expect, it, vi } from 'vitest';
import type { App } from '../apps/app.js';
import { Guest, start } from '../fixtures.js';

const createError = () => new v.ValiError(v.safeParse(Guest, {}).issues as never);

function fail(): never {
  throw new Error('No user');
}

export function faultBehaviours<Request>(app: App<Request>): void {
  it.each([{ status: 502 }, { statusCode: 500 }, { output: { statusCode: 503 } }])(
    'passes on a validation error that carries %j',
    async (fields) => {
      const error = Object.assign(createError(), fields);
      const post = await start(app, { route: () => Promise.reject(error) });
      expect((await post()).status).toBeGreaterThanOrEqual(500);
      expect(post.passedOn).toEqual([error]);
    },
  );

  it('answers a validation error that carries a 4xx status', async () => {
    const route = () => Promise.reject(Object.assign(createError(), { status: 400 }));
    expect((await (await start(app, { route }))()).status).toBe(422);
  });

  it('answers only the errors that shouldHandle accepts', async () => {
    const post = await start(app, {
      errors: {
        shouldHandle: (error, { fromRequest }) => fromRequest || error instanceof ValidationError,
      },
      route({ query }) {
        if ('row' in (query as object)) throw createError();
        throw new ValidationError([{ code: 'required', path: 'name' }]);
      },
    });
    expect([(await post()).status, (await post({ body: '{' })).status]).toEqual([422, 400]);
    expect(post.passedOn).toEqual([]);
    expect((await post({ path: '/?row=1' })).status).toBe(500);
    expect(post.passedOn).toMatchObject([{ name: 'ValiError' }]);
  });

  // A Fetch handler takes one set of options, so there the others fail the request as it starts.
  const names = app.hasNoResponseYet
    ? ['shouldHandle']
    : ['shouldHandle', 'locale', 'localizer', 'timeZone'];
  it.each(names)('still answers where the error handler’s %s throws or rejects', async (name) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    for (const callback of [fail, async () => fail()]) {
      const post = await start(app, { locale: false, errors: { [name]: callback } });
      const { status, messages } = await post({ language: 'de' });
      expect([status, messages]).toEqual([422, ['Pflichtfeld.']]);
    }
  });

  describe.each(['locale', 'localizer', 'timeZone'])('the middleware’s %s', (name) => {
    it.each([
      ['throws', fail, 'No user'],
      ['rejects', async () => fail(), `"${name}" returned a promise`],
    ])('gives one clear error, and no unhandled rejection, where it %s', async (_, run, cause) => {
      const post = await start(app, { locale: { [name]: run } });
      expect((await post()).status).toBe(500);
      expect(post.passedOn).toMatchObject([{ message: expect.stringContaining(cause) }]);
    });
  });

  it('sends the source text where a request’s localizer function throws or rejects', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    for (const localizer of [fail, async () => fail()]) {
      const post = await start(app, { locale: { localizer: () => localizer } });
      const { status, messages } = await post({ language: 'de' });
      expect([status, messages]).toEqual([422, ['Fill in this field.']]);
    }
  });
}
