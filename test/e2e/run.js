// Runs the end-to-end tests against the packed package: `npm run test:e2e [-- <suite>...]`.
// A suite is a folder here with a package.json and a lock file. Its tests are its `*.test.js` and
// `*.test.ts` files, and its `set-up.js`, if any, runs before them.
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startVitest } from 'vitest/node';
import { installSuite, pack } from './install.js';

const here = import.meta.dirname;
const known = readdirSync(here).filter((name) => existsSync(join(here, name, 'package.json')));
const suites = process.argv.length > 2 ? process.argv.slice(2) : known;
for (const suite of suites) {
  if (known.includes(suite)) continue;
  throw new Error(`There is no suite "${suite}". Use one of ${known.join(', ')}.`);
}

const scratch = mkdtempSync(join(tmpdir(), 'valingo-e2e-'));
try {
  const tarball = pack(join(here, '../..'), scratch);
  for (const suite of suites) {
    console.log(`Setting up ${suite}`);
    installSuite(join(here, suite), tarball);
    const setUp = join(here, suite, 'set-up.js');
    if (existsSync(setUp)) await import(pathToFileURL(setUp));
  }
} finally {
  rmSync(scratch, { recursive: true });
}

// Without the root's config, whose aliases would put the source in the place of the package.
const vitest = await startVitest('test', [], {
  config: false,
  root: here,
  watch: false,
  include: suites.map((suite) => `${suite}/*.test.{js,ts}`),
  allowOnly: false,
  fileParallelism: false,
  testTimeout: 60_000,
  hookTimeout: 600_000,
});
await vitest.close();

const files = vitest.state.getTestModules();
const faults = [
  ...suites
    .filter((suite) => !files.some((file) => file.relativeModuleId.startsWith(`${suite}/`)))
    .map((suite) => `The suite "${suite}" has no tests.`),
  ...files
    .flatMap((file) => [...file.children.allTests('skipped')])
    .map((test) => `Not run: ${test.fullName}`),
];
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
