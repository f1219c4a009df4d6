import { setImmediate } from 'node:timers/promises';
import { bindLocale, createLocalizer, localize, withLocale } from 'valingo';
import { describe, expect, test } from 'vitest';

const localizer = createLocalizer({
  catalogs: { de: { required: 'Pflicht' }, fr: { required: 'Requis' } },
});
const issues = [{ code: 'required', path: 'name' }];
const read = (found = issues) => localize(found)[0].message;

/** Runs a German and a French request at the same time. */
const serve = (handle) =>
  Promise.all(['de', 'fr'].map((locale) => withLocale({ locale, localizer }, handle)));

describe('a pool with one connection', () => {
  /** As in database drivers, the query that ends starts the one that waits. */
  function createPool() {
    const waiting = [];
    async function drain() {
      for (; waiting.length > 0; waiting.shift()) {
        await setImmediate();
        waiting[0]();
      }
    }
    return (callback) => waiting.push(callback) === 1 && drain();
  }

  test('runs a callback in the scope of another request', async () => {
    const query = createPool();
    const messages = await serve(() => new Promise((done) => query(() => done(read()))));
    expect(messages).toEqual(['Pflicht', 'Pflicht']);
  });

  test('keeps the scope of a callback that is bound', async () => {
    const query = createPool();
    const messages = await serve(
      () => new Promise((done) => query(bindLocale(() => done(read())))),
    );
    expect(messages).toEqual(['Pflicht', 'Requis']);
  });

  test('keeps the scope after an await', async () => {
    const query = createPool();
    const messages = await serve(async () => {
      await new Promise(query);
      return read();
    });
    expect(messages).toEqual(['Pflicht', 'Requis']);
  });
});

describe('a promise that requests share', () => {
  test('gives all of them the language of the first, if it localizes', async () => {
    let shared: Promise<string>;
    const messages = await serve(() => {
      shared ??= setImmediate(issues).then(read);
      return shared;
    });
    expect(messages).toEqual(['Pflicht', 'Pflicht']);
  });

  test('gives each its language, if they localize after the await', async () => {
    const shared = setImmediate(issues);
    expect(await serve(async () => read(await shared))).toEqual(['Pflicht', 'Requis']);
  });
});
