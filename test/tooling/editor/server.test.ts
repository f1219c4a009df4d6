import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { serveEditor } from '../../../src/tooling/editor/server';
import { openStore } from '../../../src/tooling/editor/store';
import { createProject, defining } from '../../project';

async function serve() {
  const project = createProject({
    'src/a.ts': defining({ a: '{n} left' }),
    'locales/de.json': '{\n  // Notiz\n  "a": "Noch {n}"\n}\n',
  });
  const server = await serveEditor(await openStore({ cwd: project.cwd }), 0);
  onTestFinished(server.close);
  const { hostname, port, searchParams } = new URL(server.url);
  async function call(path, { body = undefined, ...headers } = {}) {
    const options = {
      hostname,
      port,
      path,
      method: body ? 'PUT' : 'GET',
      headers: { authorization: `Bearer ${searchParams.get('token')}`, ...headers },
    };
    const [response] = await once(
      request(options).end(typeof body === 'object' ? JSON.stringify(body) : body),
      'response',
    );
    return { status: response.statusCode, text: await text(response) };
  }
  const { revision } = JSON.parse((await call('/sheets/de')).text);
  const save = (message, code = 'a', path = '/sheets/de') =>
    call(path, { body: { revision, edits: [{ code, message }] } });
  return { project, hostname, call, save };
}

test('it listens on 127.0.0.1, and wants its token, its host and its origin', async () => {
  const { hostname, call } = await serve();
  expect(hostname).toBe('127.0.0.1');
  expect((await call('/')).status).toBe(200);
  for (const headers of [
    { authorization: '' },
    { authorization: `Bearer ${'x'.repeat(32)}` },
    { host: 'other.example' },
    { origin: 'http://other.example' },
    { origin: 'null' },
  ]) {
    expect((await call('/sheets/de', headers)).status).toBe(403);
  }
});

test('a save changes only its message', async () => {
  const { project, save } = await serve();
  expect((await save('Nur {n}')).status).toBe(200);
  expect(project.read('locales/de.json')).toBe('{\n  // Notiz\n  "a": "Nur {n}"\n}\n');
});

test('a file that changed since it was loaded gives a conflict', async () => {
  const { project, save } = await serve();
  project.write('locales/de.json', { a: 'Fremd {n}' });
  expect((await save('Nur {n}')).status).toBe(409);
  expect(project.json('locales/de.json')).toEqual({ a: 'Fremd {n}' });
});

test('it writes no broken message, no unknown key and no other file', async () => {
  const { project, call, save } = await serve();
  const before = project.read('locales/de.json');
  const answers = [
    await save('{zahl}'),
    await save('Text', 'other'),
    await save('{n}', 'a', '/sheets/..%2Fpackage'),
    await save('{n}', 'a', '/sheets/fr'),
    await call('/sheets/de', { body: '{' }),
    await call('/sheets/de', { body: ' '.repeat(21 * 1024 ** 2) }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([422, 422, 404, 404, 400, 413]);
  expect([project.read('locales/de.json'), readdirSync(project.path('locales'))]).toEqual([
    before,
    ['de.json'],
  ]);
});
