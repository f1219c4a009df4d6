const ROUNDS = 201;
const ROUND_MS = 4;
const WARM_UP_MS = 300;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export function milliseconds(task) {
  const start = performance.now();
  task();
  return performance.now() - start;
}

/** The median of the rounds' own ratios, which holds even if the machine's speed changes midway. */
export const ratio = (above, below) => median(above.map((sample, round) => sample / below[round]));

/** Microseconds a call, in each round. The tasks take turns, so that noise falls on all alike. */
export function race(tasks) {
  const entries = Object.entries(tasks).map(([name, task]) => {
    let result;
    const repeat = (times) =>
      milliseconds(() => {
        for (let index = 0; index < times; index++) result = task();
      });
    let times = 64;
    while (repeat(times) < WARM_UP_MS) times *= 2;
    times = Math.ceil((times * ROUND_MS) / repeat(times));
    if (!result) throw new Error(`${name} gave nothing.`);
    return { name, sample: () => (1000 * repeat(times)) / times, samples: [] };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { sample, samples } of entries) samples.push(sample());
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, samples]));
}

export function printFigures(title, unit, figures) {
  console.log(`\n${title}`);
  for (const [name, samples] of Object.entries(figures)) {
    const figure = median([samples].flat());
    console.log(
      `  ${name.padEnd(44)} ${figure.toFixed(figure < 1000 ? 2 : 0).padStart(9)} ${unit}`,
    );
  }
}

/** Prints a figure that has no target. */
export function printRatio(name, figure) {
  console.log(`         ${name}: ${figure.toFixed(2)}`);
}

/** Prints a figure beside its target, which is `{ atLeast }` or `{ atMost }`. */
export function judge(name, figure, { atLeast = -Infinity, atMost = Infinity }) {
  const target = atMost === Infinity ? `at least ${atLeast}` : `at most ${atMost}`;
  const holds = figure >= atLeast && figure <= atMost;
  console.log(`  ${holds ? 'ok    ' : 'MISSED'} ${name}: ${figure.toFixed(2)} (${target})`);
  if (!holds) process.exitCode = 1;
}
