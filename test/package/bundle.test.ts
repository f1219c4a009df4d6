import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { issueRegistry } from 'valingo';
import { expect, test } from 'vitest';
import { BUNDLES, bundle, gzippedKilobytes } from '../../scripts/bundle-sizes.js';
import { entries } from '../../scripts/entries.js';
import { languages } from '../../scripts/languages.js';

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
  expect(code('compile') + code('formatter')).not.toContain('has no closing');
  expect(code('template')).toContain('has no closing');
});

test('an app’s bundler has nothing to warn of', async () => {
  const stdin = {
    contents: "export * from 'valingo'; export * from 'valingo/zod';",
    resolveDir: '.',
  };
  const { warnings } = await build({ stdin, bundle: true, write: false, logLevel: 'silent' });
  expect(warnings).toEqual([]);
});

const runInNode = (script, type = 'module') =>
  JSON.parse(
    execFileSync(process.execPath, [`--input-type=${type}`], { input: script, maxBuffer: 1e8 }),
  );

const PRINT_KEYS = 'console.log(JSON.stringify([...issueRegistry]));';
const builtInKeys = () => JSON.parse(JSON.stringify([...issueRegistry]));

test('in Node, the built-in keys have their whole descriptions', () => {
  expect(runInNode(`import { issueRegistry } from 'valingo'; ${PRINT_KEYS}`)).toEqual(
    builtInKeys(),
  );
  expect(
    runInNode(`const { issueRegistry } = require('valingo'); ${PRINT_KEYS}`, 'commonjs'),
  ).toEqual(builtInKeys());
});

test('in a browser bundle, each built-in key and param has a general description', () => {
  const general = builtInKeys().map((key) => ({
    ...key,
    description: 'A built-in message.',
    params: Object.fromEntries(
      Object.keys(key.params).map((name) => [name, `The value of {${name}}`]),
    ),
  }));
  expect(runInNode(bundle(`import { issueRegistry } from 'valingo'; ${PRINT_KEYS}`))).toEqual(
    general,
  );
});

test('the module of each language has the texts of its file, and marks them as shipped', () => {
  const read = (tag) => JSON.parse(readFileSync(`locales/${tag}.json`, 'utf8'));
  const tags = languages.filter((tag) => tag !== 'en');
  const modules = runInNode(`
    const found = [];
    for (const tag of ${JSON.stringify(tags)}) {
      const { default: catalog } = await import('valingo/locales/' + tag);
      found.push([catalog, catalog[Symbol.for('valingo.shipped')]]);
    }
    console.log(JSON.stringify(found));`);
  for (const [index, tag] of tags.entries()) {
    const [catalog, marked] = modules[index];
    expect(catalog, tag).toMatchObject(read(tag));
    expect(marked, tag).toEqual(catalog);
  }
});
