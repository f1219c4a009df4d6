import { AsyncResource } from 'node:async_hooks';
import { Agent } from 'node:http';
import { setImmediate } from 'node:timers/promises';
import * as v from 'valibot';
import { currentLocale, localize, setLocale, toProblem, withLocale } from 'valingo';
import { fromValibot } from 'valingo/valibot';
import { expect, it } from 'vitest';
import { type App, type Input, UNPARSED } from '../apps/app.js';
import { upload } from '../client.js';
import { Guest, localizer, start } from '../fixtures.js';

const REQUIRED = [{ code: 'required', path: 'name' }];

export function scopeBehaviours<Request>(app: App<Request>): void {
  it('holds in the route, after the body was read and across awaits', async () => {
    async function route() {
      await setImmediate();
      return [currentLocale(), localize(REQUIRED)[0]?.message];
    }
    const post = await start(app, { route });
    expect((await post({ language: 'de-CH' })).json).toEqual(['de', 'Pflichtfeld.']);
  });

  it('holds in a listener on the stream of the body', async () => {
    const route = ({ onEnd }: Input) =>
      new Promise((resolve) => onEnd(() => resolve(toProblem(REQUIRED))));
    const post = await start(app, { route });
    const reply = await post({ language: 'de', headers: { 'content-type': UNPARSED } });
    expect(reply.messages).toEqual(['Pflichtfeld.']);
  });

  it('holds after an upload', async () => {
    const Named = v.object({ name: v.pipe(v.string(), v.minLength(3)) });
    const check = (fields: unknown) => toProblem(fromValibot(v.safeParse(Named, fields).issues));
    const route = ({ onUpload }: Input) =>
      new Promise((resolve) => onUpload((fields) => resolve(check(fields))));
    const post = await start(app, { route });
    const reply = await post({ language: 'de', ...(await upload('Al')) });
    expect(reply.messages).toEqual(['Mindestens 3 Zeichen.']);
  });

  it('gives each request on a keep-alive connection its own language', async () => {
    function route({ body }: Input) {
      if (Array.isArray(body)) setLocale('fr');
      return toProblem(REQUIRED);
    }
    const post = await start(app, { route });
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const seen = [];
    for (const call of [{ language: 'de' }, {}, { body: ['signed in'] }, {}, { language: 'de' }]) {
      const { messages, reusedSocket } = await post({ ...call, agent });
      seen.push([messages[0], reusedSocket]);
    }
    expect(seen).toEqual([
      ['Pflichtfeld.', false],
      ['Fill in this field.', true],
      ['Obligatoire.', true],
      ['Fill in this field.', true],
      ['Pflichtfeld.', true],
    ]);
  });

  it('keeps apart requests that are in flight together', async () => {
    const languages = ['de', 'fr', 'en', 'fr', 'de'];
    const waiting: (() => void)[] = [];
    async function route() {
      await new Promise<void>((resolve) => {
        if (waiting.push(resolve) === languages.length) for (const wake of waiting) wake();
      });
      return [currentLocale()];
    }
    const post = await start(app, { route });
    const replies = await Promise.all(languages.map((language) => post({ language })));
    expect(replies.flatMap(({ json }) => json)).toEqual(['de', 'fr', 'en', 'fr', 'de']);
  });

  it.each([{}, false] as const)(
    'inherits nothing from the scope that the server runs in (middleware: %j)',
    async (locale) => {
      const other = localizer.extend({ en: { required: 'Another tenant’s wording.' } });
      const scope = { locale: 'fr', localizer: other };
      const post = await withLocale(scope, () => start(app, { locale }));
      expect((await post()).messages).toEqual(['Fill in this field.']);
    },
  );

  it('answers in the language from setLocale, also where the context was lost', async () => {
    const pool = withLocale('en', () => new AsyncResource('pool'));
    function route({ body }: Input) {
      setLocale('fr');
      return new Promise((resolve) => pool.runInAsyncScope(() => resolve(v.parse(Guest, body))));
    }
    const post = await start(app, { route });
    expect((await post({ language: 'de' })).messages).toEqual(['Obligatoire.']);
  });

  it('answers in the caller’s language where no scope was opened', async () => {
    const post = await start(app, { locale: false, errors: { query: 'lang' } });
    expect((await post({ language: 'de' })).messages).toEqual(['Pflichtfeld.']);
    expect((await post({ language: 'de', path: '/?lang=fr' })).messages).toEqual(['Obligatoire.']);
  });
}
