// Runs in a child process, and gives each case's answer and the heap that it holds.
import { setImmediate } from 'node:timers/promises';
import { listCases } from '../../../scripts/bench/heavy/cases.js';

async function readHeap() {
  // A promise that has just settled still holds its value.
  await setImmediate();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function weigh(task) {
  const before = await readHeap();
  const result = await task();
  return { heap: (await readHeap()) - before, body: result.body };
}

/** Prints one line of JSON for each case, as soon as it is done. */
export async function measure(validator) {
  for (const { name, own, ways } of listCases(validator)) {
    const results = [];
    const { heap: ownHeap } = await weigh(own);
    for (const [way, task] of Object.entries(ways)) {
      // Names the case at fault, should the process run out of memory.
      console.error(name, way);
      const { heap, body } = await weigh(task);
      const { status, errors, omitted = 0 } = JSON.parse(body);
      const bytes = Buffer.byteLength(body);
      results.push({ name, way, ownHeap, heap, bytes, status, listed: errors.length, omitted });
    }
    console.log(JSON.stringify(results));
  }
}
