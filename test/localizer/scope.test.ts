import { EventEmitter } from 'node:events';
import { setImmediate, setTimeout } from 'node:timers/promises';
import {
  bindLocale,
  createLocalizer,
  currentLocale,
  localize,
  setLocale,
  setLocalizer,
  withLocale,
} from 'valingo';
import { expect, test, vi } from 'vitest';

const tags = ['de', 'fr', 'pl', 'ja', 'ar'];
setLocalizer(
  createLocalizer({ catalogs: Object.fromEntries(tags.map((tag) => [tag, { required: tag }])) }),
);
const say = (options) => localize([{ code: 'required', path: '' }], options)[0].message;

test('10,000 interleaved scopes each get their own language', async () => {
  const wanted = Array.from({ length: 10_000 }, (_, index) => tags[index % 5]);
  const got = await Promise.all(
    wanted.map((tag, index) =>
      withLocale(tag, async () => {
        await (index % 3 ? setTimeout(index % 7) : setImmediate());
        return say();
      }),
    ),
  );
  expect(got).toEqual(wanted);
});

test('a nested scope inherits what it does not set, and changes nothing outside', () => {
  const tenant = createLocalizer({
    catalogs: { de: { required: 'Mandant' }, fr: { required: 'Locataire' } },
  });
  withLocale('de', () => {
    withLocale({ localizer: tenant }, () => {
      expect(say()).toBe('Mandant');
      setLocale('fr');
      expect(say()).toBe('Locataire');
    });
    expect(say()).toBe('de');
    expect(say({ locale: 'pl' })).toBe('pl');
  });
});

test('dates are in the scope’s zone', () => {
  const issue = { code: 'date.tooLate', path: '', params: { max: new Date('2030-01-15T20:00Z') } };
  const [{ message }] = withLocale({ timeZone: 'Asia/Tokyo' }, () =>
    withLocale('en', () => localize([issue])),
  );
  expect(message).toMatch(/^Enter a date and time no later than January 16, 2030 at 5:00\sAM\.$/);
});

test('currentLocale is the best tag on offer, and undefined outside a scope', () => {
  expect(withLocale('it, de-AT;q=0.5', currentLocale)).toBe('de');
  expect(withLocale(undefined, currentLocale)).toBe('en');
  expect(currentLocale()).toBeUndefined();
});

test('setLocale throws outside a scope', () => {
  expect(() => setLocale('de')).toThrow('outside a scope');
});

test('bindLocale carries a scope, or the lack of one, into a listener', () => {
  const emitter = new EventEmitter();
  const heard = [];
  const listener = function (word) {
    heard.push([this === emitter, word, currentLocale()]);
  };
  withLocale('de', () => emitter.on('event', bindLocale(listener)));
  emitter.on('event', bindLocale(listener));
  withLocale('fr', () => emitter.emit('event', 'x'));
  expect(heard).toEqual([
    [true, 'x', 'de'],
    [true, 'x', undefined],
  ]);
});

test.each([
  ['a browser', undefined],
  ['a bundler’s stand-in for process', {}],
  ['a runtime without async_hooks', { getBuiltinModule() {} }],
])('in %s a scope holds for synchronous code, and never leaks', async (_, process) => {
  const symbol = Symbol.for('valingo.scope');
  const state = globalThis[symbol];
  delete globalThis[symbol];
  vi.resetModules();
  const bare = await import('valingo');
  vi.stubGlobal('process', process);
  try {
    bare.setLocalizer(undefined); // The first use creates the storage.
  } finally {
    vi.unstubAllGlobals();
  }
  globalThis[symbol] = state;

  const seen = await bare.withLocale('de', async () => [
    bare.currentLocale(),
    await setImmediate().then(bare.currentLocale),
  ]);
  expect(seen).toEqual(['en', undefined]);
});
