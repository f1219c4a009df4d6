import { expect, test } from 'vitest';
import { run } from './scratch.js';

const cwd = import.meta.dirname;

// Jest has no config here. Its file is named `.spec.js` so that Vitest leaves it alone.
test.each(['node', 'jsdom'])(
  'every entry point works in Jest, in %s',
  (environment) => {
    const args = [
      'node_modules/jest/bin/jest.js',
      'app/jest.spec.js',
      '--json',
      `--env=${environment}`,
    ];
    const report = JSON.parse(run(process.execPath, args, { cwd }));
    expect(report).toMatchObject({ success: true, numPassedTestSuites: 1, numPendingTests: 0 });
  },
  300_000,
);
