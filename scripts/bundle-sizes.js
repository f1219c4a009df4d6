// What a browser app pays for valingo. A test holds each to its limit, and the benchmark prints them.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const GERMAN = "export { default as de } from 'valingo/locales/de';";

export const BUNDLES = [
  { name: 'withLocale', limit: 2, code: "export { withLocale } from 'valingo';" },
  { name: 'ValidationError', limit: 2, code: "export { ValidationError } from 'valingo';" },
  {
    name: 'withLocale, toFieldErrors and ValidationError',
    limit: 3,
    code: "export { toFieldErrors, ValidationError, withLocale } from 'valingo';",
  },
  {
    name: 'A Valibot form in German',
    limit: 30,
    code: `
      export { createLocalizer, defineIssue, defineLabel, localize, setLocalizer, toFieldErrors } from 'valingo';
      export { asMessage, fromValibot } from 'valingo/valibot';
      ${GERMAN}`,
  },
  {
    name: 'Every export of valingo and valingo/valibot, in German',
    limit: 32,
    code: `export * from 'valingo'; export * from 'valingo/valibot'; ${GERMAN}`,
  },
];

/** Bundles code with the built package, minified. */
export function bundle(code) {
  const [{ text }] = buildSync({
    stdin: { contents: code, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
    logLevel: 'error',
  }).outputFiles;
  return text;
}

export const gzippedKilobytes = (code) => gzipSync(bundle(code)).length / 1000;
