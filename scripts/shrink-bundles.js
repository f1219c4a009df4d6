// Build steps that make an app's browser bundle smaller and quieter.
import { readFileSync } from 'node:fs';

/** The parts of the ICU parser that we do not need, with the options in `src/message/parse.ts`. */
const UNNEEDED = [
  // We give it no locale, so it needs no table of each region's clock.
  /if \(this\.locale\) dateTimePattern = .*/,
  // With `ignoreTag`, it reads no tags.
  /^\tparseTag\(.*?^\t\}/ms,
  /^\tparseTagName\(.*?^\t\}/ms,
  /else if \(char === 60 && !this\.ignoreTag.*?(?=else \{\s+const result = this\.parseLiteral)/s,
  // A short cut for plain text, which gives the same result. We parse each message only once.
  /^\t\tif \(this\.message\.length > 0\) \{.*?^\t\t\}/ms,
  // Every runtime that we support has these, so their stand-ins can go.
  /^const (SPACE_SEPARATOR_(START|END)_REGEX|has\w+) = .*/gm,
  /(?<= = )has(NativeFromEntries|TrimStart|TrimEnd) \? /g,
  / : function (fromEntries|trimStart|trimEnd)\(.*?^\}/gms,
  /^const IDENTIFIER_PREFIX_REGEX = .*/m,
  /\treturn IDENTIFIER_PREFIX_REGEX;/,
];

/** A bundler cannot see that these parts can go. They are over 2 kB gzipped. */
export const trimParser = {
  name: 'trim-parser',
  setup(host) {
    host.onLoad({ filter: /icu-messageformat-parser.index\.js$/ }, ({ path }) => {
      let contents = readFileSync(path, 'utf8');
      for (const part of UNNEEDED) {
        if (contents.search(part) < 0) throw new Error(`${path} no longer has ${part}.`);
        contents = contents.replace(part, '');
      }
      return { contents };
    });
  },
};

/** No module of ours has side effects, and esbuild warns an app of each import that asks for them. */
export const dropBareImports = {
  name: 'drop-bare-imports',
  renderChunk: (code) => ({ code: code.replace(/^import ["']\.\/chunk-\w+\.js["'];\n/gm, '') }),
};
