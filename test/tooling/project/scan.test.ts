import { extract } from 'valingo/tools';
import { expect, test } from 'vitest';
import { createProject, defining } from '../../project';

const IMPORT = "import { defineIssue } from 'valingo';";

async function scan(files, options = {}) {
  const project = createProject(files);
  if (options.import) project.link();
  const { notices } = await extract({ cwd: project.cwd, locales: ['de'], ...options });
  const entries = project.json('locales/de.json');
  return {
    entries,
    notices,
    sources: Object.fromEntries(
      Object.entries(entries).map(([code, { source }]) => [code, source]),
    ),
  };
}

// biome-ignore-start lint/suspicious/noTemplateCurlyInString: these strings are source code
test.each([
  ['a renamed import', 'a.js', "import { defineIssue as d } from 'valingo'; d('a.b', 'Text')"],
  [
    'a namespace',
    'a.mts',
    "import * as vl from 'valingo'; vl['defineIssue']('a.b', <string>'Text')",
  ],
  ['require', 'a.cjs', "const { defineIssue: d } = require('valingo'); d('a.b', 'Text'); return"],
  [
    'Deno’s specifier',
    'a.ts',
    "import { defineIssue } from 'npm:valingo@0.1'; defineIssue('a.b', 'Text')",
  ],
  ['require in place', 'a.js', "require('valingo').defineIssue('a.b', 'Text')"],
  ['compiled CommonJS', 'a.js', "var vl = require('valingo'); (0, vl.defineIssue)('a.b', 'Text')"],
  ['import =', 'a.cts', "import vl = require('valingo'); vl.defineIssue('a.b', 'Text')"],
  [
    'a dynamic import',
    'a.js',
    "const { defineIssue } = await import('valingo'); const d = defineIssue; d?.('a.b', 'Text')",
  ],
  [
    'joins and templates',
    'a.ts',
    `${IMPORT} const P = 'a' as const; defineIssue(\`\${P}.b\`, 'T' + ['e', 'x'].join('') + \`t\`)`,
  ],
  [
    'objects and enums',
    'a.ts',
    `${IMPORT} enum C { B = 'a.b' } function f() { defineIssue(C.B, T.x.y) } const T = Object.freeze({ x: { y: 'Text' } })`,
  ],
  [
    'JSX',
    'a.jsx',
    `${IMPORT} export const A = () => <p title={defineIssue('a.b', 'Text').code}>it's</p>`,
  ],
  ['TSX', 'a.tsx', `${IMPORT} const A = <T,>(x: T) => <p>{defineIssue('a.b', 'Text')!.code}</p>`],
  [
    'decorators',
    'a.ts',
    `${IMPORT} @M() export class A { constructor(@I() private x: X) {} @P(defineIssue('a.b', 'Text')) y = 1 }`,
  ],
  [
    'an inner constant',
    'a.js',
    `${IMPORT} const t = 'Outer'; { const t = 'Text'; defineIssue('a.b', t) }`,
  ],
])('it finds a key through %s', async (_, name, code) => {
  const { sources, notices } = await scan({ [`src/${name}`]: code });
  expect({ sources, notices }).toEqual({ sources: { 'a.b': 'Text' }, notices: [] });
});

test.each([
  ['a variable', "for (const c of ['a']) defineIssue(c, 'Text')"],
  [
    'a parameter that hides a constant',
    "const c = 'a'; const f = (c) => defineIssue(`x.${c}`, 'Text')",
  ],
  ['a reassigned name', "let c = 'a'; c += 'b'; defineIssue(c, 'Text')"],
  ['an imported text', "import { T } from './t'; defineIssue('a', T)"],
  ['a function that is handed on', 'rows.forEach(defineIssue)'],
  ['an object that holds the function', 'register({ defineIssue })'],
  ['a default parameter', 'function f(define = defineIssue) {}'],
  ['a promise', "import('valingo').then(({ defineIssue }) => defineIssue('a', 'Text'))"],
  ['a require of our own', "req('valingo').defineIssue('a', 'Text')"],
  [
    'a list that grows',
    "const parts = ['x']; parts.push('a'); defineIssue(parts.join('.'), 'Text')",
  ],
  [
    'an object that is changed',
    "const C = { a: 'x' }; Object.assign(C, more); defineIssue(C.a, 'Text')",
  ],
  ['a loop’s variable', "let c = 'x'; for (c of codes) defineIssue(c, 'Text')"],
  ['a destructured variable', "let c = 'x'; [c] = codes; defineIssue(c, 'Text')"],
  ['a re-export that no setting names', "export { defineLabel } from 'valingo'"],
  ['an exported alias', 'export const define = defineIssue'],
  ['apply', 'defineIssue.apply(null, row)'],
  ['a constant defined by itself', "const a = a + 'x'; defineIssue(a, 'Text')"],
])('a key from %s is reported with its place', async (_, code) => {
  const { sources, notices } = await scan({ 'src/a.ts': `${IMPORT}\n${code}` });
  expect({ sources, notices }).toMatchObject({
    sources: {},
    notices: [{ file: 'src/a.ts', line: 2 }],
  });
});
// biome-ignore-end lint/suspicious/noTemplateCurlyInString: these strings are source code

test('a function of that name from elsewhere is not ours', async () => {
  const { sources, notices } = await scan({
    'src/a.ts': "import { defineIssue } from 'tracker'; defineIssue('a', 'Text')",
    'src/b.ts': `${IMPORT} function f(defineIssue) { defineIssue('b', 'Text') } // defineIssue('c', 'Text')`,
    'src/c.ts': "function defineLabel() {} defineLabel('d', 'Text')",
    'src/broken.ts': 'this has no key, and is never parsed',
  });
  expect({ sources, notices }).toEqual({ sources: {}, notices: [] });
});

test('a setting names the modules that re-export ours', async () => {
  const { sources, notices } = await scan({
    'package.json': { valingo: { modules: ['@app/i18n', 'src/i18n/index.ts'] } },
    'src/a.ts': "import { defineIssue } from '@app/i18n'; defineIssue('a', 'A')",
    'src/i18n/index.ts': "export * from 'valingo'",
    'src/deep/b.ts': "import { defineLabel } from '../i18n'; defineLabel('guests.*.b', 'B')",
  });
  expect(notices).toEqual([]);
  expect(sources).toEqual({ a: 'A', 'label.guests.*.b': 'B' });
});

test.each([
  ['a file that does not parse', `${IMPORT}\nconst = 1`, 'src/a.ts:2:7: cannot be parsed'],
  [
    'a malformed message',
    defining({ a: '{n' }),
    'src/a.ts:2:1: defineIssue("a"): "{n" is not an ICU message',
  ],
  [
    'two texts for a code',
    defining({ b: 'Other' }),
    'src/b.ts:2:1: "b" is "Text" here, and "Other" at src/a.ts:2:1',
  ],
])('%s stops the run', async (_, code, cause) => {
  await expect(scan({ 'src/a.ts': code, 'src/b.ts': defining({ b: 'Text' }) })).rejects.toThrow(
    cause,
  );
});

test('`import` runs TypeScript with its paths, and ends a server that it starts', async () => {
  const { entries, notices } = await scan(
    {
      'tsconfig.json': { compilerOptions: { baseUrl: '.', paths: { '@/*': ['src/*'] } } },
      'src/main.ts': "import '@/keys'; setInterval(() => {}, 1000);",
      'src/keys.ts': `${IMPORT} for (const n of [1] as number[]) defineIssue('n' + n, 'Text'); defineIssue('fixed', 'Text');`,
    },
    { import: 'src/main.ts' },
  );
  expect(notices).toEqual([]);
  expect(entries).toEqual({
    fixed: { source: 'Text', message: '' },
    n1: { source: 'Text', message: '', imported: true },
  });
});

test.each([
  ["throw new Error('No database')", 'entry.ts: cannot be imported: No database'],
  ['process.exit(0)', 'it exited with code 0 before it had loaded'],
  ['export {}', 'never loads valingo'],
  [
    `${IMPORT} console.warn = () => {}; for (const t of 'AB') defineIssue('a', t)`,
    'defines "a" with two texts',
  ],
])('an entry that does %j stops the run', async (code, cause) => {
  await expect(scan({ 'entry.ts': code }, { import: 'entry.ts' })).rejects.toThrow(cause);
});

test('`import` settles only the files that it ran', async () => {
  const loop = (prefix) => `${IMPORT} for (const n of [1]) defineIssue('${prefix}' + n, 'Text');`;
  const files = {
    'src/main.mjs': "import './ran.mjs'",
    'src/ran.mjs': loop('a'),
    'src/lazy.mjs': loop('b'),
  };
  expect((await scan(files, { import: 'src/main.mjs' })).notices).toMatchObject([
    { file: 'src/lazy.mjs' },
  ]);
});

test('finds a key next to a chain of 5,000 calls', async () => {
  const code = `${IMPORT} schema${'.min()'.repeat(5000)}; defineIssue('a.b', 'Text');`;
  expect((await scan({ 'src/a.ts': code })).sources).toEqual({ 'a.b': 'Text' });
});
