import fc from 'fast-check';

// CI runs are seeded and quick. FUZZ_SECONDS gives each property that long with a fresh seed.
const seconds = Number(process.env.FUZZ_SECONDS);
fc.configureGlobal(
  seconds
    ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: seconds * 1000 }
    : { seed: 20301, numRuns: 200 },
);
