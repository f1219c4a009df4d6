import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInstance } from 'i18next';
import FsBackend from 'i18next-fs-backend';
import HttpBackend from 'i18next-http-backend';
import { localize } from 'valingo';
import { i18nextLocalizer } from 'valingo/i18next';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';

let folder: string;
let server: Server;
let requests: string[];

const write = (language, required) =>
  writeFile(join(folder, `${language}.errors.json`), JSON.stringify({ validation: { required } }));

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'valingo-'));
  await Promise.all([write('de', 'Pflicht'), write('pt-BR', 'Obrigatório'), write('fr', 'Requis')]);
  requests = [];
  server = createServer((request, response) => {
    if (request.url.endsWith('.errors.json')) requests.push(request.url);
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

  test('loads the fallback too, and passes over a language that fails', async () => {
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
