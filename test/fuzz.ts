/** A property's own seed and number of runs. With FUZZ_SECONDS, those of `set-up.ts` apply. */
export const unlessFuzzing = <Options>(options: Options): Partial<Options> =>
  process.env.FUZZ_SECONDS ? {} : options;
