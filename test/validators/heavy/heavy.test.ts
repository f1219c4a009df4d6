import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { listValidators } from '../../../scripts/bench/heavy/cases.js';
import { entries } from '../../../scripts/entries.js';

const FOLDER = './scripts/bench/heavy/validators';

/** Compiled code and caches, which do not grow with the input. */
const FIXED_BYTES = 2_000_000;

const alias = Object.fromEntries(
  Object.entries(entries).map(([name, file]) => [
    name === 'index' ? 'valingo' : `valingo/${name}`,
    `./${file}`,
  ]),
);

function runUnderCap(validator: string, megabytes: number) {
  const contents = `
    import * as validator from '${FOLDER}/${validator}.js';
    import { measure } from './test/validators/heavy/measure.js';
    await measure(validator);`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    alias,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    write: false,
  });
  // A compiler job on another thread would keep a closure's data alive through a collection.
  const flags = [
    '--expose-gc',
    '--single-threaded',
    `--max-old-space-size=${megabytes}`,
    '--input-type=module',
  ];
  const child = spawn(process.execPath, flags);
  child.stdin.end(outputFiles[0].text);
  const stderr = text(child.stderr);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();

  async function readCase(name: string) {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const results = JSON.parse(line.value);
      if (results[0].name === name) return results;
    }
    throw new Error(`The process ended before "${name}": ${(await stderr).slice(0, 2000)}`);
  }
  return { readCase, stop: () => child.kill() };
}

// One process runs all of a validator's cases, and each case is a test with its own time limit.
describe.each(listValidators(FOLDER))('with %s', async (validator) => {
  const { schemas, heapMegabytes = 128 } = await import(resolve(FOLDER, `${validator}.js`));
  let run: ReturnType<typeof runUnderCap>;
  beforeAll(() => {
    run = runUnderCap(validator, heapMegabytes);
  });
  afterAll(() => run.stop());

  test.each(Object.keys(schemas))(
    'the request "%s" gets a small 422, and valingo holds no more memory than the validator',
    async (name) => {
      for (const result of await run.readCase(name)) {
        const about = JSON.stringify(result);
        expect.soft(result.warnings, about).toEqual([]);
        expect.soft(result.status, about).toBe(422);
        expect.soft(result.listed, about).toBeGreaterThan(0);
        expect.soft(result.bytes, about).toBeLessThanOrEqual(256_000);
        expect.soft(result.heap, about).toBeLessThanOrEqual(result.ownHeap + FIXED_BYTES);
        if (name === 'wide') expect.soft(result.listed + result.omitted, about).toBe(20_000);
      }
    },
  );
});
