import { check, extract } from 'valingo/tools';
import { describe, expect, test } from 'vitest';
import { createProject, defining } from '../../project';

const DE = 'locales/de.json';
const GERMAN = { a: 'Ä', b: 'Bä' };
const IMPORT = "import { defineIssue } from 'valingo';";
const DEFINE_B = "defineIssue('b', 'B');";

/** A project that defines `a` in src, and has translations of `a` and `b`. */
const withFiles = (files) =>
  createProject({ 'src/a.ts': defining({ a: 'A' }), [DE]: GERMAN, ...files });

describe('extract scans', () => {
  test.each([
    ['a package that is named', 'node_modules/@shop/rules/dist/b.js', 'node_modules/@shop/rules'],
    ['a glob in a package', 'node_modules/rules/b.js', 'node_modules/*/b.js'],
    ['a folder that looks like a glob', 'app/(shop)/[id]/b.ts', 'app/(shop)/[id]'],
    ['a hidden folder that is named', '.config/b.ts', '.config'],
    ['the hidden server folder of an app', 'app/.server/b.ts', 'app'],
    ['that folder under a glob', 'app/x/.server/b.ts', 'app/**/*.ts'],
  ])('%s', async (_, file, pattern) => {
    const { cwd, json } = withFiles({ [file]: defining({ b: 'B' }) });
    const result = await extract({ cwd, include: ['src', pattern], prune: true });
    expect(result).toMatchObject({ ok: true, keys: 2, notices: [] });
    expect(json(DE)).toEqual(GERMAN);
  });

  test('a folder outside the project, and no package inside what is named', async () => {
    const { path } = createProject({
      'api/locales/de.json': {},
      'rules/b.js': defining({ b: 'B' }),
      'rules/node_modules/other/c.js': defining({ c: 'C' }),
    });
    expect((await extract({ cwd: path('api'), include: ['../rules'] })).files[0].added).toEqual([
      'b',
    ]);
  });

  test.each([
    [
      'b.vue',
      `<template><p>it's</p></template><script setup lang="ts">${IMPORT}\ndefineOptions({ name: 'B' }); ${DEFINE_B}</script>`,
    ],
    [
      'b.vue',
      `<script>\r\n${IMPORT}\r\n</script>\r\n<!--\n<script>(</script>\n-->\n<script setup generic="T extends A<B>">${DEFINE_B}</script>`,
    ],
    [
      'b.svelte',
      `<script module>${IMPORT}</script>\n<script>\n$: x = 1; ${DEFINE_B}\n</script>\n{#if x}a{/if}`,
    ],
    [
      'b.astro',
      `---\n${IMPORT}\n${DEFINE_B}\nif (!Astro.props.a) return Astro.redirect('/');\n---\n<p>---</p>`,
    ],
    [
      'b.astro',
      `---\nconst a = 1;\n---\n<script src="x.js" />\n<script>\n${IMPORT}${DEFINE_B}</script>`,
    ],
  ])('the scripts of %s', async (file, text) => {
    const { cwd } = withFiles({ [`src/${file}`]: text });
    expect(await extract({ cwd, prune: true })).toMatchObject({ ok: true, keys: 2, notices: [] });
  });

  test('the choices of defineOptions', async () => {
    const { cwd, json } = createProject({
      'src/a.ts': `import { defineOptions as options } from 'valingo';
        enum Plan { Pro = 'pro.1' }
        options('plan', { free: 'Free', [Plan.Pro]: 'Pro', 3: 'Three' }, { description: 'A plan' });`,
    });
    await extract({ cwd, locales: ['de'] });
    expect(json(DE)).toEqual({
      'option.plan.3': { source: 'Three', message: '', description: 'A plan' },
      'option.plan.free': { source: 'Free', message: '', description: 'A plan' },
      'option.plan.pro\\.1': { source: 'Pro', message: '', description: 'A plan' },
    });
  });
});

const PACKAGE = {
  'package.json': { dependencies: { rules: '1' } },
  'node_modules/rules/package.json': { peerDependencies: { valingo: '*' } },
  'node_modules/rules/index.js': defining({ b: 'B' }),
};
const withOptions = (texts) => ({
  'src/b.ts': `import { defineOptions } from 'valingo'; defineOptions('x', ${texts});`,
});

test.each([
  ['an argument matches nothing', {}, ['src', 'lbi'], 'lbi', 'No source file matches'],
  [
    'the globs leave out a file',
    { 'src/b.ts': defining({ b: 'B' }) },
    ['src/a.ts'],
    'src/b.ts',
    '"b" seems',
  ],
  [
    'an imported file is not scanned',
    { 'src/c.ts': "import '../lib/b.js';", 'lib/b.ts': defining({ b: 'B' }) },
    undefined,
    'lib/b.ts',
    '"b" seems',
  ],
  ['a dependency has the key', PACKAGE, undefined, 'node_modules/rules/index.js', '"b" seems'],
  [
    'defineIssue is imported automatically',
    { 'src/b.ts': DEFINE_B },
    undefined,
    'src/b.ts',
    '"b" seems',
  ],
  [
    'a key is in markup',
    { 'src/b.svelte': `<script>${IMPORT}</script>{defineIssue('b', 'B')}` },
    undefined,
    'src/b.svelte',
    'outside',
  ],
  [
    'a component cannot be parsed',
    { 'src/b.vue': `<script>${IMPORT} ( </script>` },
    undefined,
    'src/b.vue',
    'cannot be parsed',
  ],
  ['choices are computed', withOptions('load()'), undefined, 'src/b.ts', 'run time'],
  [
    'some choices are computed',
    withOptions("{ ...load(), a: 'A' }"),
    undefined,
    'src/b.ts',
    'run time',
  ],
  [
    'the app shows the text itself',
    { 'src/b.ts': "t('b');" },
    undefined,
    DE,
    'own code translates',
  ],
])('nothing is unused or pruned if %s', async (_, files, include, file, cause) => {
  const { cwd, json } = withFiles(files);
  const { ok, notices } = await extract({ cwd, include, prune: true });
  expect(ok).toBe(false);
  expect(notices).toMatchObject([{ file, message: expect.stringContaining(cause) }]);
  expect(json(DE)).toMatchObject(GERMAN);
  expect((await check({ cwd, include })).findings.map(({ rule }) => rule)).not.toContain('unused');
});

test('a text under i18next’s prefix stays if the app shows it itself', async () => {
  const { cwd, json } = withFiles({
    'src/b.ts': `t(\`validation.\${name}\`);`,
    [DE]: { validation: GERMAN },
  });
  await extract({ cwd, i18next: true, prune: true });
  expect(json(DE)).toEqual({ validation: GERMAN });
});

test('prune lists the translations that it deletes', async () => {
  const { cwd } = withFiles({});
  const { deleted } = await extract({ cwd, prune: true });
  expect(deleted).toEqual([{ file: DE, code: 'b', message: 'Bä' }]);
});

test('the command prints each text that it carries or deletes', () => {
  const { run } = withFiles({ [DE]: { old: { source: 'A', message: 'Ä' }, b: 'Bä' } });
  expect(run('extract', '--prune').stdout.split('\n').slice(0, 2)).toEqual([
    'locales/de.json: carried the translation of old to a, which has the same source',
    'locales/de.json: deleted b, which the code no longer has: "Bä"',
  ]);
});
