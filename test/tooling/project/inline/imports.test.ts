// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { mkdirSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject } from '../../../project';
import { listFinds, scanFiles, scanFolder, VALIBOT, ZOD } from './scan-files';

const BASE = `${ZOD}export const name = z.string(); export default name;`;
const using = (from) => `import { name } from '${from}'; name.min(1, 'A');`;

describe('follows a schema into a file that names no validator', () => {
  test.each([
    ['a relative path', { 'src/a.ts': using('./lib/base.js') }],
    ['a default import', { 'src/a.ts': "import s from './lib/base'; s.startsWith('x', 'A');" }],
    ['a namespace', { 'src/a.ts': "import * as all from './lib/base'; all.name.email('A');" }],
    [
      'an index',
      {
        'src/a.ts': using('./lib'),
        'src/lib/index.ts': "export * from './other'; export * from './base';",
      },
    ],
    [
      'a renamed export',
      { 'src/a.ts': using('./b'), 'src/b.ts': "export { default as name } from './lib/base';" },
    ],
    [
      'a derived schema',
      {
        'src/a.ts': using('./b'),
        'src/b.ts': "import s from './lib/base'; const name = s.trim(); export { name };",
      },
    ],
    [
      'CommonJS',
      {
        'src/a.js': "require('./b').name.min(1, 'A');",
        'src/b.js': "module.exports = { name: require('./lib/base').name };",
      },
    ],
    ['a file that is not scanned', { 'src/a.ts': using('../shared/b'), 'shared/b.ts': BASE }],
    [
      'the paths of tsconfig.json',
      {
        'src/a.ts': using('@lib/base'),
        'tsconfig.json':
          '{ // Paths\n"compilerOptions": { "paths": { "@lib/*": ["src/lib/*"], } } }',
      },
    ],
    [
      'an extended tsconfig',
      {
        'src/a.ts': using('lib/base'),
        'tsconfig.json': { extends: './config/base' },
        'config/base.json': { extends: '../tsconfig.json', compilerOptions: { baseUrl: '../src' } },
      },
    ],
    [
      'a referenced tsconfig',
      {
        'src/a.ts': using('base'),
        'tsconfig.json': { references: [{ path: './app.json' }] },
        'app.json': { compilerOptions: { paths: { base: ['./src/lib/base.ts'] } } },
      },
    ],
    [
      'the imports of package.json',
      {
        'src/a.ts': using('#lib/base'),
        'package.json': { imports: { '#lib/*': './src/lib/*.js' } },
      },
    ],
    ['a framework’s alias', { 'src/a.ts': using('$lib/base'), 'tsconfig.json': '[' }],
  ])('through %s', (_, files) => {
    const { texts } = scanFiles({ 'src/lib/base.ts': BASE, ...files });
    expect(texts.map(({ text }) => text)).toEqual(['A']);
    expect(texts[0].uses[0].code).toMatch(/^string\./);
  });

  test('through a package of the same repository', () => {
    const project = createProject({
      'packages/shared/package.json': { exports: { './base': { import: './lib/base.ts' } } },
      'packages/shared/lib/base.ts': BASE,
      'src/a.ts': using('@app/shared/base'),
      'src/b.ts': ZOD,
    });
    mkdirSync(project.path('node_modules/@app'), { recursive: true });
    symlinkSync(
      project.path('packages/shared'),
      project.path('node_modules/@app/shared'),
      'junction',
    );
    expect(scanFolder(project.cwd).texts.map(({ text }) => text)).toEqual(['A']);
  });
});

test.each([
  ["export * from 'zod';", "import * as s from './b'; s.string('A');"],
  ["export { z as s } from 'zod';", "import { s } from './b'; s.string().min(1, 'A');"],
  ["export * as s from 'valibot';", "import { s } from './b'; s.pipe(s.string(), s.email('A'));"],
  ["export * from 'valibot';", "import { minLength } from './b'; minLength(1, 'A');"],
  [`${VALIBOT}export default { ...v, own: 1 };`, "import v from './b'; v.email('A');"],
])('knows a validator that is passed on by: %s', (b, a) => {
  expect(listFinds({ 'src/a.ts': a, 'src/b.ts': b })).toEqual(['A']);
});

test('reads constants, enums and JSON from other files', () => {
  const files = {
    'src/a.ts': `${ZOD}import { MIN, Errors, M } from './b'; import en from './en.json';
      z.string(Errors.A).min(MIN, M.short(MIN)).email(en.errors.email);`,
    'src/b.ts':
      "export const MIN = 8, M = { short: (n) => `B ${n}` }; export enum Errors { A = 'A' }",
    'src/en.json': { errors: { email: 'C' } },
  };
  expect(listFinds(files)).toEqual(['A', 'B 8', 'C']);
});

test('follows a factory to its callers in other files, under any name', () => {
  const { texts, dynamic } = scanFiles({
    'src/text.ts': `${ZOD}export function required(label) { return z.string().min(1, \`\${label}!\`); }\nexport default required;`,
    'src/index.ts': "export { required as needed } from './text';",
    'src/a.ts': "import { required as r } from './text'; const a = { x: r('A') };",
    'src/b.ts': "import { needed } from '.'; const b = { y: needed('B') };",
    'src/c.ts': "import text from './text'; const c = text('C');",
    'src/d.ts': "import { required } from 'other'; required('D');",
  });
  expect(dynamic).toEqual([]);
  expect(
    texts.map(({ text, uses: [{ field, scope }], position }) => [
      text,
      field,
      scope,
      position.file,
    ]),
  ).toEqual([
    ['A!', 'x', 'a', 'src/a.ts'],
    ['B!', 'y', 'b', 'src/b.ts'],
    ['C!', '', 'c', 'src/c.ts'],
  ]);
});

test('leaves out the texts of tests', () => {
  const files = {
    'src/a.ts': `${ZOD}export const text = (m) => z.string(m); text('A');`,
    'src/a.test.ts': "import { text } from './a'; text('x');",
    'src/__tests__/b.ts': `${ZOD}z.string('x');`,
  };
  expect(listFinds(files)).toEqual(['A']);
});

test('leaves out a chain that starts at another library’s schema', () => {
  const other = "import * as other from 'other'; export const name = other.string();";
  expect(listFinds({ 'src/a.ts': ZOD + using('./b'), 'src/b.ts': other })).toEqual([]);
});

test.each([
  [
    'a.vue',
    `<template><p>z.string('x')</p></template>\n<script setup lang="ts" generic="T extends A<B>">\n${ZOD}z.string('A')</script>`,
    4,
  ],
  ['a.svelte', `<script context="module">${ZOD}</script>\n<script>\nz.string('A')</script>`, 4],
  ['a.astro', `---\n${ZOD}z.string('A')\n---\n<p>---</p>`, 3],
])('reads the scripts of %s', (name, code, line) => {
  expect(scanFiles({ [`src/${name}`]: code }).texts).toMatchObject([
    { text: 'A', position: { line, column: 10 } },
  ]);
});

test('gives the same texts for any encoding and line ending', () => {
  const code = `\ufeff${ZOD}z.string(\`é\r\nb\`)`;
  const { texts } = scanFiles({ 'src/a.ts': code, 'src/b.ts': Buffer.from(code, 'utf16le') });
  expect(texts.map(({ text }) => text)).toEqual(['é\nb']);
});

test('lists the files that it cannot read, and goes on', () => {
  const { texts, unreadable } = scanFiles({
    'src/a.ts': `${ZOD}z.string(`,
    'src/b.ts': Buffer.from(`${ZOD}z.string('é')`, 'latin1'),
    'src/c.ts': `${ZOD}z.string('A')`,
    'src/d.ts': 'no schema (',
  });
  expect(texts.map(({ text }) => text)).toEqual(['A']);
  expect(unreadable).toEqual([
    {
      file: 'src/a.ts',
      line: 2,
      column: 10,
      message: 'No inline texts were read from this file. It cannot be parsed: Unexpected token.',
    },
    {
      file: 'src/b.ts',
      line: 2,
      column: 11,
      message: expect.stringContaining('file. This is not UTF-8.'),
    },
  ]);
});
