import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commandIn, createApp } from './app.js';
import { releases, today } from './copies.js';

/** Starts `valingo edit`, and gives the address that it prints, with its token. */
async function startEditor(copy, { cwd }) {
  const args = [commandIn(copy), 'edit', '--port', '0', '--locales', 'de'];
  const env = { ...process.env, NO_COLOR: '1' };
  const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => child.kill());
  for await (const line of createInterface(child.stdout)) {
    const address = /http:\/\/127\.0\.0\.1:\S+/.exec(line)?.[0];
    if (address) return new URL(address);
  }
  throw new Error('The editor ended before it printed an address.');
}

async function useEditor(copy) {
  const app = createApp({ valingo: copy });
  app.write('src/a.js', `import { defineIssue } from 'valingo'; defineIssue('late', 'Late');`);
  const url = await startEditor(copy, app);
  const headers = { authorization: `Bearer ${url.searchParams.get('token')}` };
  const get = (path) => fetch(new URL(path, url), { headers });
  const put = (body) =>
    fetch(new URL('/sheets/de', url), {
      method: 'PUT',
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });

  const { locale, revision, units } = await (await get('/sheets/de')).json();
  const save = (message) => put({ revision, edits: [{ code: 'late', message }] });
  return {
    sheet: { locale, unit: units.find(({ key }) => key.code === 'late') },
    page: (await fetch(url)).headers.get('content-type'),
    withoutToken: (await fetch(url.origin)).status,
    unknown: (await get('/sheets/fr')).status,
    malformed: (await put({})).status,
    broken: (await save('{')).status,
    saved: (await save('Zu spät')).status,
    conflict: (await save('Später')).status,
    progress: await (await get('/progress/de')).json(),
    file: JSON.parse(app.read('locales/de.json')),
  };
}

describe.each(releases)('the editor’s server of $version', ({ released }) => {
  test('still answers the same on each route', async () => {
    const [before, now] = await Promise.all([released, today].map(useEditor));
    expect(before).toMatchObject({ saved: 200, file: { late: { message: 'Zu spät' } } });
    expect(now).toMatchObject(before);
  });
});
