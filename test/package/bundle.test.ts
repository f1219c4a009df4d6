import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { BUNDLES, bundle, gzippedKilobytes } from '../../scripts/bundle-sizes.js';
import { entries } from '../../scripts/entries.js';

const NEEDS_NODE = ['node', 'tools'];
const toSpecifier = (name) => (name === 'index' ? 'valingo' : `valingo/${name}`);

test.each(BUNDLES)('$name: under $limit kB gzipped', ({ code, limit }) => {
  expect(gzippedKilobytes(code)).toBeLessThan(limit);
});

const ALWAYS_KEPT = [
  // A class with symbols as keys, and what it uses.
  / (ValidationError|BRAND|describe|summarize)\b/,
  // The parser's own regular expression.
  / (IDENTIFIER_PREFIX|createIdentifier|fromEntries)/,
];

/** Makes the bundler judge each statement, and not trust our `sideEffects: false`. */
const distrust = {
  name: 'distrust',
  setup: (host) =>
    host.onResolve({ filter: /./ }, ({ path, resolveDir }) =>
      path.startsWith('.')
        ? { path: resolve(resolveDir, path), sideEffects: true }
        : { external: true, sideEffects: false },
    ),
};

test.each(Object.keys(entries).filter((name) => !NEEDS_NODE.includes(name)))(
  'importing %s does no work that a bundler must keep',
  async (name) => {
    const { outputFiles } = await build({
      stdin: { contents: `import './dist/${name}.js';`, resolveDir: '.' },
      bundle: true,
      format: 'esm',
      write: false,
      plugins: [distrust],
    });
    const kept = outputFiles[0].text.match(/^[a-z].{0,24}/gm) ?? [];
    expect(kept.filter((line) => !ALWAYS_KEPT.some((name) => name.test(line)))).toEqual([]);
  },
);

test('importing creates no shared state, and nothing of Intl', () => {
  // Nest itself uses Intl when it loads.
  const specifiers = Object.keys(entries)
    .filter((name) => name !== 'nest')
    .map(toSpecifier);
  const script = `
    const used = [];
    globalThis.Intl = new Proxy(Intl, { get: (target, name) => used.push(name) && target[name] });
    for (const name of ${JSON.stringify(specifiers)}) await import(name);
    const symbols = Object.getOwnPropertySymbols(globalThis).map(String);
    console.log(JSON.stringify([...used, ...symbols.filter((name) => name.includes('valingo'))]));`;
  expect(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }),
  ).toBe('[]\n');
});

test('running a parsed message needs no parser', () => {
  const code = (file) => bundle(`export * from '../src/message/${file}.ts';`);
  expect(code('compile') + code('formatter')).not.toContain('EXPECT_ARGUMENT_CLOSING_BRACE');
  expect(code('template')).toContain('EXPECT_ARGUMENT_CLOSING_BRACE');
});

test('an app’s bundler has nothing to warn of', async () => {
  const stdin = {
    contents: "export * from 'valingo'; export * from 'valingo/zod';",
    resolveDir: '.',
  };
  const { warnings } = await build({ stdin, bundle: true, write: false, logLevel: 'silent' });
  expect(warnings).toEqual([]);
});
