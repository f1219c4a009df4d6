import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { packages } from './package-lock.json';
import { createScratch, run } from './scratch.js';

const here = import.meta.dirname;
const locked = Object.keys(packages[''].dependencies).map((name) => [
  name,
  packages[`node_modules/${name}`].version,
]);
const { cwd, remove } = createScratch({ ...Object.fromEntries(locked), valingo: './valingo.tgz' });
afterAll(remove);

// Yarn does not read npm's settings.
const readSetting = (name) =>
  run('npm', ['config', 'get', name])
    .trim()
    .replace(/^null$/, '');
const registry = readSetting('registry').replace(/\/$/, '');
const env = {
  ...process.env,
  YARN_NPM_REGISTRY_SERVER: registry,
  YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
  YARN_HTTPS_CA_FILE_PATH: readSetting('cafile') || undefined,
};
const YARN = join(here, 'node_modules/@yarnpkg/cli-dist/bin/yarn.js');
const yarn = (...args) => run(process.execPath, [YARN, ...args], { cwd, env });

beforeAll(() => {
  cpSync(join(here, 'app'), cwd, { recursive: true });
  writeFileSync(join(cwd, 'yarn.lock'), '');
  yarn('install');
  expect(existsSync(join(cwd, 'node_modules/valingo'))).toBe(false);
});

test('every entry point works under Yarn PnP', () => {
  const results = JSON.parse(yarn('node', 'main.cjs'));
  expect(new Set(Object.values(results))).toEqual(new Set(['Wpisz co najmniej 22 znaki.']));
}, 300_000);

test.each([
  [
    'keys.ts',
    "import { defineIssue } from 'valingo';\ndefineIssue('ts' + 1, 'Text' as string);",
    'ts1',
  ],
  ['keys.mjs', "import { defineIssue } from 'valingo';\ndefineIssue('esm' + 1, 'Text');", 'esm1'],
  ['other.cjs', "require('valingo').defineIssue('cjs' + 1, 'Text');", 'cjs1'],
])('the command imports %s under Yarn PnP', (file, source, code) => {
  writeFileSync(join(cwd, file), source);
  yarn('valingo', 'extract', '--locales', 'pl', '--import', file);
  expect(JSON.parse(readFileSync(join(cwd, 'locales/pl.json'), 'utf8'))).toHaveProperty(code);
});
