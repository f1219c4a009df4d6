// Runs in a child process, and gives each case's answer and the heap that it holds.
import { setImmediate } from 'node:timers/promises';
import { registerAdapter } from 'valingo';
import { arkTypeAdapter } from 'valingo/arktype';
import { classValidatorAdapter } from 'valingo/class-validator';
import { joiAdapter } from 'valingo/joi';
import { typeBoxAdapter } from 'valingo/typebox';
import { vineAdapter } from 'valingo/vine';
import { yupAdapter } from 'valingo/yup';
import { listCases } from '../../../scripts/bench/heavy/cases.js';

/** In an app with several validators, each adapter also sees the errors of the others. */
const ADAPTERS = [
  arkTypeAdapter,
  classValidatorAdapter,
  joiAdapter,
  typeBoxAdapter,
  vineAdapter,
  yupAdapter,
];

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
  // An adapter that throws is skipped with a warning, and the answer is still a small 422.
  const warnings = [];
  console.warn = (text) => warnings.push(text);
  for (const adapter of ADAPTERS) registerAdapter(adapter);

  for (const { name, own, ways } of listCases(validator)) {
    const results = [];
    const { heap: ownHeap } = await weigh(own);
    for (const [way, task] of Object.entries(ways)) {
      // Names the case at fault, should the process run out of memory.
      console.error(name, way);
      const { heap, body } = await weigh(task);
      const { status, errors, omitted = 0 } = JSON.parse(body);
      const bytes = Buffer.byteLength(body);
      const answer = { bytes, status, listed: errors.length, omitted };
      results.push({ name, way, ownHeap, heap, ...answer, warnings: warnings.splice(0) });
    }
    console.log(JSON.stringify(results));
  }
}
