// Measures the built package: `npm run bench [-- <part>...]`. It exits with 1 if a target is missed.
// Each part has a process of its own, in which valingo and its peers take turns.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';

const PARTS = [
  'speed',
  'traffic',
  'fastify',
  'scale',
  'heavy',
  'memory',
  'bundle',
  'start-up',
  'tooling',
];

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const part of process.argv.length > 2 ? process.argv.slice(2) : PARTS) {
  if (!PARTS.includes(part))
    throw new Error(`There is no part "${part}". Use ${PARTS.join(', ')}.`);
  const { status } = spawnSync(
    process.execPath,
    ['--expose-gc', `${import.meta.dirname}/${part}.js`],
    { stdio: 'inherit' },
  );
  if (status !== 0) process.exitCode = 1;
}
