// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { expect, test } from 'vitest';
import { createSourceReader } from '../../../../src/tooling/project/scan/source-reader';
import { createProject } from '../../../project';
import { listFinds, scanFiles, scanFolder, ZOD } from './scan-files';

const repeat = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join('\n');

test('ends on imports that go in a circle', () => {
  const files = {
    'src/a.ts': `${ZOD}export * from './b'; import { b, none } from './b'; export const a = b; z.string('A').min(1, a).max(1, none);`,
    'src/b.ts': "export * from './a'; export { a as b } from './a';",
  };
  expect(scanFiles(files).texts.map(({ text }) => text)).toEqual(['A']);
});

test('ends on factories that call each other', () => {
  const code = "function f(m) { z.string(m); g(m); } function g(m) { f(m); g(m); } g('A');";
  expect(listFinds(ZOD + code)).toEqual(['A']);
});

test.each([
  ['a chain of 3,000 rules', `z.string()${repeat(3000, (n) => `.min(1, 'A${n}')`)}`, 3000],
  [
    '3,000 schemas that build on each other',
    `const s0 = z.string();${repeat(3000, (n) => `const s${n + 1} = s${n}.min(1, 'A${n}');`)}`,
    3000,
  ],
  [
    'a variable that is set 1,000 times',
    `let s = z.string();${repeat(1000, (n) => `s = s.min(1, 'A${n}');`)}`,
    1000,
  ],
  [
    'a factory with 3,000 callers',
    `const f = (m) => z.string(m);${repeat(3000, (n) => `f('A${n}');`)}`,
    3000,
  ],
  [
    'a table of 5,000 messages',
    `const M = {${repeat(5000, (n) => `k${n}: 'A${n}',`)}};${repeat(5000, (n) => `z.string(M.k${n});`)}`,
    5000,
  ],
])('reads all of %s', (_, code, count) => expect(scanFiles(ZOD + code).texts).toHaveLength(count));

test.each([
  [
    '5,000 constants in a row',
    `const m0 = 'x';${repeat(5000, (n) => `const m${n + 1} = m${n};`)} z.string(m5000);`,
  ],
  ['recursion that branches', 'const f = (n) => f(n + 1) + f(n + 2); z.string(f(0));'],
  [
    'a text that doubles',
    `const m0 = 'x';${repeat(40, (n) => `const m${n + 1} = m${n} + m${n};`)} z.string(m40);`,
  ],
  ['a template with 40 choices', `const c = a ? 'x' : 'y'; z.string(\`${'${c}'.repeat(40)}\`);`],

  [
    'callers that multiply',
    `const f0 = (m) => z.string(m);${repeat(8, (n) => `const f${n + 1} = (m) => [${`f${n}(m),`.repeat(10)}];`)}`,
  ],
])('gives up on %s, says so, and goes on', (_, code) => {
  const { texts, dynamic } = scanFiles(`${ZOD}${code} z.string('A');`);
  expect(texts.map(({ text }) => text)).toEqual(['A']);
  expect(dynamic).not.toEqual([]);
});

test('lists a file that is nested too deeply to parse', () => {
  const code = `${ZOD}${'z.array('.repeat(20_000)}${')'.repeat(20_000)}`;
  expect(scanFiles(code).unreadable).toMatchObject([{ file: 'src/a.ts' }]);
});

test('follows 1,000 files that pass all their exports on', () => {
  const files = Object.fromEntries(
    Array.from({ length: 1000 }, (_, n) => [`src/m${n}.ts`, `export * from './m${n + 1}';`]),
  );
  files['src/m1000.ts'] = "export const TEXT = 'A';";
  files['src/a.ts'] = `${ZOD}import { TEXT } from './m0'; z.string(TEXT);`;
  expect(listFinds(files)).toEqual(['A']);
});

test('parses no file of a project that names no validator', () => {
  expect(scanFiles("name.min(1, 'x'").unreadable).toEqual([]);
});

test('takes a file’s text from the reader that it is given', () => {
  const project = createProject({ 'src/a.ts': `${ZOD}z.string('A')` });
  const reader = createSourceReader(project.cwd);
  reader.skim('src/a.ts');
  project.write('src/a.ts', '');
  expect(scanFolder(project.cwd, reader).texts.map(({ text }) => text)).toEqual(['A']);
});
