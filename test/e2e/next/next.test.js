import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { apiBehaviours } from '../api-behaviours.js';
import { startServer } from '../server-process.js';

const cwd = import.meta.dirname;
const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };
const next = 'node_modules/next/dist/bin/next';

let url;

beforeAll(async () => {
  rmSync(`${cwd}/.next`, { recursive: true, force: true });
  execFileSync(process.execPath, [next, 'build'], { cwd, env, stdio: 'inherit' });
  const args = [next, 'start', '--hostname', '127.0.0.1', '--port', '0'];
  const server = await startServer(process.execPath, args, { cwd, env });
  url = `${server.url}/api/guests`;
  return server.stop;
});

apiBehaviours(() => url);

it('answers a GET in the caller’s language', async () => {
  const response = await fetch(`${url}?name=Alice`, { headers: { 'accept-language': 'fr' } });
  expect((await response.json()).errors).toMatchObject([{ message: 'Renseignez ce champ.' }]);
});

/** Submits the page's form as a browser without JavaScript does, and gives what it then shows. */
async function submit(language, fields) {
  const page = new URL('/guests', url);
  const body = new FormData();
  const html = await (await fetch(page)).text();
  for (const [, name, value = ''] of html.matchAll(/name="(\$ACTION.*?)"(?: value="(.*?)")?/g)) {
    body.set(name, value.replaceAll('&quot;', '"'));
  }
  for (const [name, value] of Object.entries(fields)) body.set(name, value);
  const headers = { 'accept-language': language, origin: page.origin };
  const response = await fetch(page, { method: 'POST', headers, body });
  return /<output>(.*?)<\/output>/.exec(await response.text())?.[1];
}

it('returns the errors of a server action in the caller’s language', async () => {
  expect(await submit('de', { name: 'Al' })).toBe(
    'name,Geben Sie mindestens 5 Zeichen ein. email,Füllen Sie dieses Feld aus.',
  );
  expect(await submit('fr', { name: 'Alice' })).toBe('email,Renseignez ce champ.');
  expect(await submit('fr', { name: 'Alice', email: 'alice@example.com' })).toBe('Alice');
});

it('runs the server action that the docs show', () => {
  expect(readFileSync(`${cwd}/../../../docs/stacks.md`, 'utf8')).toContain(
    readFileSync(`${cwd}/app/guests/actions.js`, 'utf8'),
  );
});
