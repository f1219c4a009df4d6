import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../../src/tooling/editor/store';
import { withLock } from '../../../src/tooling/project/lock';
import { createProject, defining, ROOT } from '../../project';

/** Runs code in a process of its own, with the exports of one of our modules as `ours`. */
function start(cwd, module, code) {
  const path = JSON.stringify(join(ROOT, module));
  const script = `const fs = require('node:fs');
    require('jiti').createJiti(${path}).import(${path}).then(async (ours) => {
      const settings = { cwd: ${JSON.stringify(cwd)}, dir: 'locales' };
      process.chdir(settings.cwd);
      ${code}
    });`;
  const child = spawn(process.execPath, ['-e', script], {
    cwd: ROOT,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

const READY =
  "console.log('ready'); await new Promise((go) => process.stdin.on('end', go).resume());";

test('processes that hold the lock never overlap', async () => {
  const { cwd, read, path } = createProject({ count: '0' });
  const children = Array.from({ length: 3 }, () =>
    start(
      cwd,
      'src/tooling/project/lock.ts',
      `${READY}
      for (let round = 0; round < 40; round++) await ours.withLock(settings, async () => {
        const count = Number(fs.readFileSync('count', 'utf8'));
        await new Promise((go) => setTimeout(go, 1));
        fs.writeFileSync('count', String(count + 1));
      });`,
    ),
  );
  await Promise.all(children.map(({ stdout }) => once(stdout, 'data')));
  for (const { stdin } of children) stdin.end();
  await Promise.all(children.map((child) => once(child, 'exit')));
  expect(read('count')).toBe('120');
  expect(existsSync(path('locales')) ? readdirSync(path('locales')) : []).toEqual([]);
});

test('no save from the page is lost while another process extracts', async () => {
  const keys = Object.fromEntries(
    Array.from({ length: 40 }, (_, index) => [`k${index}`, `Text ${index}`]),
  );
  const { cwd, json, write } = createProject({ 'src/a.ts': defining(keys), 'locales/de.json': {} });
  const store = await openStore({ cwd });
  const child = start(
    cwd,
    // The source of `extract` imports the shipped catalogs through a plugin of our build.
    'dist/tools.cjs',
    `
    for (let round = 0; round < 120 && !fs.existsSync('stop'); round++) {
      fs.writeFileSync('src/b.ts', "import { defineIssue } from 'valingo'; defineIssue('b', 'B" + round + "');");
      await ours.extract(settings);
      if (round === 0) console.log('ready');
    }`,
  );
  const exit = once(child, 'exit');
  await once(child.stdout, 'data');
  for (const code of Object.keys(keys)) {
    // The page loads the language again when the file has changed.
    while (
      !(await store.save('de', store.load('de').revision, [{ code, message: `Text für ${code}` }]))
    );
  }
  write('stop', '');
  expect(await exit).toEqual([0, null]);
  const german = json('locales/de.json');
  expect(Object.keys(keys).filter((code) => german[code].message !== `Text für ${code}`)).toEqual(
    [],
  );
});

test('the lock of a killed process is taken over', async () => {
  const { cwd, path } = createProject({ 'locales/de.json': {} });
  const child = start(
    cwd,
    'src/tooling/project/lock.ts',
    `await ours.withLock(settings, async () => { ${READY} });`,
  );
  await once(child.stdout, 'data');
  const [claim] = readdirSync(path('locales'));
  child.kill('SIGKILL');
  await once(child, 'exit');
  expect(claim).toMatch(/\.lock$/);
  const held = await withLock({ cwd, dir: 'locales' }, () => readdirSync(path('locales')));
  expect(held).not.toContain(claim);
});

test('a lock from another host holds until it is no longer renewed', async () => {
  const claim = 'locales/.valingo-other-host-1-00000000.lock';
  const { cwd, path } = createProject({ [claim]: '' });
  const order: string[] = [];
  const waiting = withLock({ cwd, dir: 'locales' }, () => order.push('taken'));
  order.push('abandoned');
  utimesSync(path(claim), 0, 0);
  await waiting;
  expect(order).toEqual(['abandoned', 'taken']);
});

test('a failure releases the lock, and leaves no new folder', async () => {
  const { cwd } = createProject();
  await expect(
    withLock({ cwd, dir: 'a/b' }, () => Promise.reject(new Error('No'))),
  ).rejects.toThrow('No');
  expect(readdirSync(cwd)).toEqual([]);
});
