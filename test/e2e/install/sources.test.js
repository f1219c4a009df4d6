import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { createScratch, run } from './scratch.js';

const root = join(import.meta.dirname, '../../..');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** An empty app, and beside its package.json a copy of the checkout's own files. */
function setUp(...ignoredFiles) {
  const { cwd, remove } = createScratch({});
  onTestFinished(remove);
  const source = join(cwd, 'source');
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
  }).split('\0');
  for (const file of [...files, ...ignoredFiles]) {
    if (file && existsSync(join(root, file)))
      cpSync(join(root, file), join(source, file), { recursive: true });
  }
  return { cwd, source };
}

/** Installs as a user would, with scripts allowed, and gives npm's warnings. */
function install(cwd, spec) {
  const args = ['install', spec, '--no-audit', '--prefer-offline', '--loglevel=warn'];
  const { status, stderr } = spawnSync('npm', args, { cwd, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  expect(run(join(cwd, 'node_modules/.bin/valingo'), ['--version'], { cwd })).toBe(
    `${manifest.version}\n`,
  );
  return stderr;
}

test('the tarball of npm pack installs with no warning, and packing changes no file', () => {
  const { cwd, source } = setUp('dist', '.build-stamp');
  symlinkSync(join(root, 'node_modules'), join(source, 'node_modules'), 'junction');
  const [{ filename }] = JSON.parse(run('npm', ['pack', '--json'], { cwd: source }));
  const readManifest = (folder) => readFileSync(join(folder, 'package.json'), 'utf8');
  expect(readManifest(source)).toBe(readManifest(root));

  expect(install(cwd, join(source, filename))).toBe('');
  const { scripts } = JSON.parse(readManifest(join(cwd, 'node_modules/valingo')));
  expect(scripts).not.toHaveProperty('prepare');
}, 300_000);

test('an install from git runs the build', () => {
  const { cwd, source } = setUp();
  // The real build and its tools take a minute, and `npm ci` has just run them. This one copies their result.
  const scripts = { ...manifest.scripts, build: `cp -R "${join(root, 'dist')}" dist` };
  const quick = { ...manifest, scripts, devDependencies: {} };
  writeFileSync(join(source, 'package.json'), JSON.stringify(quick));
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  for (const args of [
    ['init'],
    ['add', '.'],
    [...identity, 'commit', '--no-gpg-sign', '-m', 'All'],
  ])
    run('git', args, { cwd: source });
  install(cwd, `git+${pathToFileURL(source)}`);
  expect(existsSync(join(cwd, 'node_modules/valingo/dist/index.js'))).toBe(true);
}, 300_000);
