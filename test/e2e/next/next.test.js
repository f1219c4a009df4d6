import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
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
