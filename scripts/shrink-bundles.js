// Build steps that make an app's browser bundle smaller and quieter.
import { readFileSync } from 'node:fs';

const HOUR_CYCLE_STEP = /if \(this\.locale\) dateTimePattern = .*/;

/**
 * The parser has a table of each region's clock, 1.5 kB gzipped, for when it is given a locale.
 * We never give it one. Without this line of it, the bundler drops the table.
 */
export const dropHourCycles = {
  name: 'drop-hour-cycles',
  setup(host) {
    host.onLoad({ filter: /icu-messageformat-parser.index\.js$/ }, ({ path }) => {
      const code = readFileSync(path, 'utf8');
      if (!HOUR_CYCLE_STEP.test(code)) throw new Error(`${path} has changed. Update this step.`);
      return { contents: code.replace(HOUR_CYCLE_STEP, '') };
    });
  },
};

/** No module of ours has side effects, and esbuild warns an app of each import that asks for them. */
export const dropBareImports = {
  name: 'drop-bare-imports',
  renderChunk: (code) => ({ code: code.replace(/^import ["']\.\/chunk-\w+\.js["'];\n/gm, '') }),
};
