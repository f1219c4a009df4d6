import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { Miniflare } from 'miniflare';
import { beforeAll, describe, expect, it } from 'vitest';
import { apiBehaviours } from '../api-behaviours.js';
import { startServer } from '../server-process.js';

const cwd = import.meta.dirname;
const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
const binary = (path) => `${cwd}/node_modules/${path}`;
const run =
  (path, ...args) =>
  () =>
    startServer(binary(path), args, { cwd, env });

async function startWorkerd() {
  const { outputFiles } = buildSync({
    entryPoints: [`${cwd}/worker.js`],
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker'],
    write: false,
  });
  const miniflare = new Miniflare({
    modules: [{ type: 'ESModule', path: 'worker.js', contents: outputFiles[0].text }],
    compatibilityDate: '2026-04-01',
    compatibilityFlags: ['nodejs_compat'],
    host: '127.0.0.1',
    cf: false,
  });
  return { url: (await miniflare.ready).origin, stop: () => miniflare.dispose() };
}

const SERVERS = {
  'Node 22': run('node22/bin/node', 'serve.js'),
  'Node 24': run('node24/bin/node', 'serve.js'),
  Bun: run('.bin/bun', '--no-install', 'serve.js'),
  Deno: run('.bin/deno', 'run', '--no-lock', '--cached-only', '--allow-net=127.0.0.1', 'serve.js'),
  workerd: startWorkerd,
  'Express on Node 22': run('node22/bin/node', 'serve-express.cjs'),
  'Express on Node 24': run('node24/bin/node', 'serve-express.cjs'),
};

for (const [name, start] of Object.entries(SERVERS)) {
  describe(name, () => {
    let server;
    beforeAll(async () => {
      server = await start();
      return server.stop;
    });
    apiBehaviours(() => server.url);
  });
}

it.each([22, 24])('really runs Node %d', (major) => {
  const version = execFileSync(binary(`node${major}/bin/node`), ['--version']);
  expect(String(version)).toMatch(new RegExp(`^v${major}\\.`));
});
