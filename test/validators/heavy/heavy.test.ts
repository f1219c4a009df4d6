import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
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
    console.log(JSON.stringify(await measure(validator)));`;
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
  return spawnSync(process.execPath, flags, { input: outputFiles[0].text, encoding: 'utf8' });
}

test.each(listValidators(FOLDER))(
  'with %s, heavy requests get a small 422, and valingo holds no more memory than the validator',
  async (validator) => {
    const { heapMegabytes = 128 } = await import(resolve(FOLDER, `${validator}.js`));
    const { status, stdout, stderr } = runUnderCap(validator, heapMegabytes);
    expect(status, stderr.slice(0, 2000)).toBe(0);

    const results = JSON.parse(stdout);
    expect(results).not.toEqual([]);
    for (const result of results) {
      const about = JSON.stringify(result);
      expect.soft(result.status, about).toBe(422);
      expect.soft(result.listed, about).toBeGreaterThan(0);
      expect.soft(result.bytes, about).toBeLessThanOrEqual(256_000);
      expect.soft(result.heap, about).toBeLessThanOrEqual(result.ownHeap + FIXED_BYTES);
      if (result.name === 'wide') expect.soft(result.listed + result.omitted, about).toBe(20_000);
    }
  },
);
