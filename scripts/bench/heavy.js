// `node scripts/bench/heavy.js [validator]...` measures some validators only, and `CASE` names some cases.
import { listCases, listValidators } from './heavy/cases.js';
import { judge, median, printRatio, ratio } from './measure.js';

const ROUNDS = 3;

/** Processor time, as a round is too long for other work on the machine to fall on all alike. */
async function time(task) {
  globalThis.gc?.();
  const start = process.cpuUsage();
  await task();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const named = process.argv.slice(2);
const all = listValidators(`${import.meta.dirname}/heavy/validators`);
for (const validator of named.length > 0 ? named : all) {
  console.log(`\nHeavy requests with ${validator}, in times its own time`);
  for (const { name, own, ways } of listCases(await import(`./heavy/validators/${validator}.js`))) {
    if (process.env.CASE && !process.env.CASE.split(',').includes(name)) continue;
    const tasks = Object.entries({ own, ...ways }).map(([way, task]) => ({ way, task, times: [] }));
    for (let round = 0; round <= ROUNDS; round++) {
      for (const { task, times } of tasks) times.push(await time(task));
    }
    // The first round warms up.
    for (const { times } of tasks) times.shift();
    const [alone, ...others] = tasks;
    const title = `${name} (${median(alone.times).toFixed(0)} ms)`;
    for (const { way, times } of others) {
      const [label, figure] = [`${title}, ${way}`, ratio(times, alone.times)];
      // Without `maxIssues`, the app has asked for every issue.
      if (way === 'validate') printRatio(label, figure);
      else judge(label, figure, { atMost: 2 });
    }
  }
}
