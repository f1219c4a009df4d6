// `node scripts/bench/heavy.js [validator]...` measures some validators only, and `CASE` names some cases.
import { listCases, listValidators } from './heavy/cases.js';
import { judge, median, printRatio, ratio } from './measure.js';

const ROUNDS = 5;
const TURN_MS = 100;
const WARM_UP_MS = 400;

/**
 * Processor time for one call, garbage collection included. A single call of a few milliseconds
 * would mostly measure the compiler's and the collector's threads, so a turn has many.
 */
async function time(task, atLeast) {
  const start = process.cpuUsage();
  for (let calls = 1; ; calls++) {
    await task();
    const { user, system } = process.cpuUsage(start);
    const spent = (user + system) / 1000;
    if (spent >= atLeast) return spent / calls;
  }
}

const named = process.argv.slice(2);
const all = listValidators(`${import.meta.dirname}/heavy/validators`);
for (const validator of named.length > 0 ? named : all) {
  console.log(`\nHeavy requests with ${validator}, in times its own time`);
  for (const { name, own, ways } of listCases(await import(`./heavy/validators/${validator}.js`))) {
    if (process.env.CASE && !process.env.CASE.split(',').includes(name)) continue;
    const tasks = Object.entries({ own, ...ways }).map(([way, task]) => ({ way, task, times: [] }));
    for (const { task } of tasks) await time(task, WARM_UP_MS);
    for (let round = 0; round < ROUNDS; round++) {
      for (const { task, times } of tasks) times.push(await time(task, TURN_MS));
    }
    const [alone, ...others] = tasks;
    const title = `${name} (${median(alone.times).toFixed(1)} ms)`;
    for (const { way, times } of others) {
      const [label, figure] = [`${title}, ${way}`, ratio(times, alone.times)];
      // Without `maxIssues`, the app has asked for every issue.
      if (way === 'validate') printRatio(label, figure);
      else judge(label, figure, { atMost: 2 });
    }
  }
}
