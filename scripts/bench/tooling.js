import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import shipped from 'valingo/locales';
import { check, extract } from 'valingo/tools';
import { judge, median, printFigures } from './measure.js';

const scratch = mkdtempSync(join(tmpdir(), 'valingo-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

function write(name, text) {
  mkdirSync(dirname(join(scratch, name)), { recursive: true });
  writeFileSync(join(scratch, name), text);
}

async function medians(rounds, tasks) {
  const samples = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, task] of Object.entries(tasks)) {
      const start = performance.now();
      await task();
      samples[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, median(times)]));
}

const defining = (codes) =>
  `import { defineIssue } from 'valingo';\n${codes.map((code) => `defineIssue('${code}', '{n, plural, one {# seat} other {# seats}} left');\n`).join('')}`;

async function extracting() {
  const filler = Array.from(
    { length: 25 },
    (_, n) =>
      `export function total${n}(rows: number[]): number {\n  return rows.reduce((sum, row) => sum + row * ${n}, 0);\n}\n`,
  ).join('\n');
  for (let n = 0; n < 10_000; n++) {
    const keys = n % 50 === 0 ? defining([`a.k${n}`, `b.k${n}`]) : '';
    write(`tree/src/part${n % 97}/file${n}.ts`, keys + filler);
  }
  const cwd = join(scratch, 'tree');
  const figures = await medians(9, {
    'reading them': () => {
      for (const file of readdirSync(`${cwd}/src`, { recursive: true })) {
        if (file.endsWith('.ts')) readFileSync(`${cwd}/src/${file}`, 'utf8');
      }
    },
    extract: async () => assert.equal((await extract({ cwd, locales: ['de'] })).keys, 400),
  });
  printFigures('10,000 source files, 200 with keys', 'ms', figures);
  judge('extract, in times the reading', figures.extract / figures['reading them'], { atMost: 3 });
}

async function checking() {
  const tasks = {};
  for (const [languages, keys] of [
    [10, 1250],
    [40, 5000],
  ]) {
    const codes = Array.from({ length: keys }, (_, n) => `seats.k${n}`);
    write(`${keys}/src/keys.ts`, defining(codes));
    for (const tag of Object.keys(shipped)
      .filter((each) => each !== 'es-419')
      .slice(0, languages)) {
      const message = shipped[tag]['array.tooShort'].replaceAll('{min', '{n');
      write(
        `${keys}/locales/${tag}.json`,
        JSON.stringify(Object.fromEntries(codes.map((code) => [code, message])), null, 2),
      );
    }
    tasks[`${languages} languages of ${keys} keys`] = async () =>
      assert.ok((await check({ cwd: join(scratch, `${keys}`), strict: true })).ok);
  }
  const figures = await medians(3, tasks);
  const [small, large] = Object.values(figures);
  printFigures('check', 'ms', figures);
  judge('16 times the messages, in times the time', large / small, { atMost: 24 });
}

await extracting();
await checking();
