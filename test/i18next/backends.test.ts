import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInstance } from 'i18next';
import i18next21 from 'i18next-21';
import i18next22 from 'i18next-22';
import i18next23 from 'i18next-23';
import FsBackend from 'i18next-fs-backend';
import HttpBackend from 'i18next-http-backend';
import { localize } from 'valingo';
import { i18nextLocalizer } from 'valingo/i18next';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';

let folder: string;
let server: Server;
let requests: string[];
let isDown: boolean;

const write = (language, required) =>
  writeFile(join(folder, `${language}.errors.json`), JSON.stringify({ validation: { required } }));

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'valingo-'));
  await Promise.all([write('de', 'Pflicht'), write('pt-BR', 'Obrigatório'), write('fr', 'Requis')]);
  requests = [];
  isDown = false;
  server = createServer((request, response) => {
    if (request.url.endsWith('.errors.json')) requests.push(request.url);
    if (isDown) return void response.writeHead(503).end();
    readFile(join(folder, request.url)).then(
      (body) => response.end(body),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterEach(async () => {
  server.closeAllConnections();
  server.close();
  await rm(folder, { recursive: true });
});

async function setUp(Backend, options = {}) {
  const base = Backend === FsBackend ? folder : `http://127.0.0.1:${server.address().port}`;
  const instance = createInstance().use(Backend);
  const backend = { loadPath: `${base}/{{lng}}.{{ns}}.json`, reloadInterval: false };
  await instance.init({ lng: 'en', fallbackLng: false, backend, ...options });
  const localizer = i18nextLocalizer(instance, { ns: 'errors' });
  const read = (locale) =>
    localize([{ code: 'required', path: '' }], { localizer, locale })[0].message;
  return { instance, localizer, read };
}

describe.each([
  ['i18next-fs-backend', FsBackend],
  ['i18next-http-backend', HttpBackend],
])('with %s', (_, Backend) => {
  test('reads a language once it is loaded, and again once it is reloaded', async () => {
    const { instance, localizer, read } = await setUp(Backend);
    expect(read('de-AT')).toBe('Fill in this field.');
    await localizer.load('de-AT');
    expect(read('de-AT')).toBe('Pflicht');
    await write('de', 'Bitte ausfüllen');
    await instance.reloadResources(['de']);
    expect([read('de-AT'), instance.language]).toEqual(['Bitte ausfüllen', 'en']);
  });

  test('makes a second request wait for a load that is under way', async () => {
    const { localizer, read } = await setUp(Backend);
    const first = localizer.load('de');
    await localizer.load('de');
    expect(read('de')).toBe('Pflicht');
    await first;
  });

  test('loads the fallback too, and skips a language that fails', async () => {
    const { localizer, read } = await setUp(Backend, { fallbackLng: 'fr' });
    await localizer.load('ja');
    expect(read('ja')).toBe('Requis');
  });
});

test('asks only for the closest supported languages, and for each once', async () => {
  const { localizer, read } = await setUp(HttpBackend, { supportedLngs: ['de', 'pt-BR', 'fr'] });
  await localizer.load('ja, ../x, pt;q=0.9, de;q=0');
  await localizer.load('pt-PT');
  expect([requests, read('pt')]).toEqual([['/pt-BR.errors.json'], 'Obrigatório']);
});

test('asks for no more than 200 languages that are not known to exist', async () => {
  const { localizer } = await setUp(HttpBackend);
  for (let number = 0; number < 250; number++) await localizer.load(`de-v${1000 + number}`);
  expect(requests).toHaveLength(200);
});

test('has nothing to wait for without a backend, and says so before init', async () => {
  const instance = createInstance();
  const localizer = i18nextLocalizer(instance);
  await expect(localizer.load('de')).rejects.toThrow('Call its init() first.');
  await instance.init({ resources: {} });
  await expect(localizer.load('de')).resolves.toBeUndefined();
});

test('loads a tenant’s texts only for its users', async () => {
  await write('de-x-acme', 'Acme');
  const { localizer, read } = await setUp(HttpBackend, { supportedLngs: ['de', 'de-x-acme'] });
  await localizer.load('de');
  expect(requests).toEqual(['/de.errors.json']);
  await localizer.load('de-x-acme');
  expect([read('de-x-acme'), read('de')]).toEqual(['Acme', 'Pflicht']);
});

test('an HTTP backend that answers 503 ends the wait, and its texts arrive later', async () => {
  const { instance, read } = await setUp(HttpBackend);
  const failed = vi.fn();
  instance.on('failedLoading', failed);
  isDown = true;
  await i18nextLocalizer(instance, { ns: 'errors', loadTimeout: 50 }).load('de');
  expect([read('de'), failed.mock.calls]).toEqual(['Fill in this field.', []]);
  isDown = false;
  await vi.waitFor(() => expect(read('de')).toBe('Pflicht'), 20_000);
});

describe.each([
  [21, i18next21.createInstance],
  [22, i18next22.createInstance],
  [23, i18next23.createInstance],
  [26, createInstance],
])('with a backend of i18next %i that is down', (_, create) => {
  async function setUpDown(fail) {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const backend = { type: 'backend', init() {}, read: vi.fn(fail) };
    const instance = create().use({ ...backend, read: (a, b, done) => backend.read(a, b, done) });
    await instance.init({
      resources: {},
      partialBundledLanguages: true,
      fallbackLng: false,
      initImmediate: false,
      initAsync: false,
      ns: [],
      defaultNS: 'translation',
    });
    const localizer = i18nextLocalizer(instance);
    const measureWait = async (locale) => {
      const start = Date.now();
      let end: number | undefined;
      void localizer.load(locale).then(() => {
        end = Date.now();
      });
      await vi.advanceTimersByTimeAsync(12_000);
      return end - start;
    };
    return { backend, instance, measureWait };
  }

  test.each([
    ['asks for retries', (_language, _namespace, done) => done(new Error('503'), true), 2000],
    ['fails for good', (_language, _namespace, done) => done(new Error('Refused'), false), 0],
  ])('and %s, only the first request waits, and a later one retries', async (_, fail, wait) => {
    const { backend, instance, measureWait } = await setUpDown(fail);
    const waits = [await measureWait('de'), await measureWait('de'), await measureWait('fr')];
    expect(waits).toEqual([wait, 0, 0]);
    backend.read.mockImplementation((_language, _namespace, done) =>
      setTimeout(done, 500, null, { a: 'b' }),
    );
    await vi.advanceTimersByTimeAsync(60_000);
    expect([await measureWait('de'), instance.t('a', { lng: 'de' })]).toEqual([0, 'b']);
    expect(await measureWait('pl')).toBe(500);
  });

  test('and never answers, only the first request waits', async () => {
    const { measureWait } = await setUpDown(() => {});
    expect([await measureWait('de'), await measureWait('de'), await measureWait('fr')]).toEqual([
      2000, 0, 0,
    ]);
  });

  test('and never answers, a later request retries, however many reads hang', async () => {
    const { backend, instance, measureWait } = await setUpDown(() => {});
    const failed = vi.fn();
    instance.on('failedLoading', failed);
    const languages = 'de fr it es pt pl ja ko zh ar tr sv';
    for (let round = 0; round < 12; round++) await measureWait(languages.replaceAll(' ', ','));
    expect(failed).toHaveBeenCalledWith('de', 'translation', Error('The backend did not answer.'));

    backend.read.mockImplementation((_language, _namespace, done) => done(null, { a: 'b' }));
    await vi.advanceTimersByTimeAsync(30_000);
    expect([await measureWait('sv'), instance.t('a', { lng: 'sv' })]).toEqual([0, 'b']);
  });

  test('and answers after we gave up, its texts are used', async () => {
    const { backend, instance, measureWait } = await setUpDown(() => {});
    for (let round = 0; round < 4; round++) await measureWait('de');
    expect(backend.read).toHaveBeenCalledTimes(2);
    backend.read.mock.calls[0][2](null, { a: 'b' });
    expect(instance.t('a', { lng: 'de' })).toBe('b');
  });

  test('and throws, the instance emits failedLoading', async () => {
    const error = new Error('Not connected');
    const { instance, measureWait } = await setUpDown(() => {
      throw error;
    });
    const failed = vi.fn();
    instance.on('failedLoading', failed);
    expect([await measureWait('de'), failed.mock.calls]).toEqual([
      0,
      [['de', 'translation', error]],
    ]);
  });
});

test.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', async () => JSON.parse('{')],
])('load reports a locale function that %s, and does not fail', async (_, locale) => {
  const instance = createInstance();
  await instance.init({ resources: {} });
  const onDiagnostic = vi.fn();
  await i18nextLocalizer(instance, { locale, onDiagnostic }).load(undefined);
  await vi.waitFor(() => expect(onDiagnostic).toHaveBeenCalledOnce());
  expect(onDiagnostic.mock.calls[0][0].message).toContain('The option "locale" threw SyntaxError');
});

test('a backend that threw more often than i18next reads in parallel can recover', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let isBroken = true;
  const read = (_language, _namespace, done) => {
    if (isBroken) throw new Error('Not connected');
    done(null, { a: 'b' });
  };
  const instance = createInstance().use({ type: 'backend', init() {}, read });
  await instance.init({ resources: {}, partialBundledLanguages: true, fallbackLng: false });
  const localizer = i18nextLocalizer(instance);
  for (let tries = 0; tries < 13; tries++) {
    isBroken = tries < 12;
    await localizer.load('de');
    await vi.advanceTimersByTimeAsync(60_000);
  }
  expect(instance.t('a', { lng: 'de' })).toBe('b');
});

describe.each([
  [21, i18next21.createInstance],
  [26, createInstance],
])('load on i18next %i', (_, create) => {
  async function load(locale) {
    const instance = create();
    await instance.init({ resources: {} });
    return i18nextLocalizer(instance).load(locale);
  }

  test.each([
    [5, '5'],
    [true, 'true'],
    [() => 'de', 'a function'],
    [Promise.resolve('de'), 'a promise (await it first)'],
  ])('refuses %s', async (locale, name) => {
    await expect(load(locale)).rejects.toThrow(
      `load: expected a tag, a list of tags or an Accept-Language value, not ${name}.`,
    );
  });

  test.each([[null], [''], [['de', 5]], [new Intl.Locale('de')]])('accepts %s', async (locale) => {
    await expect(load(locale)).resolves.toBeUndefined();
  });
});

test('load only warns of an object, which a query string can produce', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { localizer } = await setUp(FsBackend);
  await localizer.load({ a: 'de' });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/load: expected a tag.*not an object/)]]);
});
