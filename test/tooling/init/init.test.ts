import { existsSync } from 'node:fs';
import { extract } from 'valingo/tools';
import { expect, test } from 'vitest';
import { init } from '../../../src/tooling/init/init';
import { createProject, defining } from '../../project';
import { requiring } from '../schemas';

const NO_TESTS = ['!**/*.{test,spec}.*', '!**/__tests__/**'];
const setUp = (files = {}) =>
  createProject({
    'package.json': { dependencies: { express: '5', zod: '4' } },
    'src/a.ts': requiring('Name is required'),
    ...files,
  });

test('writes the settings and the catalogs, and a second run changes nothing', async () => {
  const project = setUp();
  const options = { cwd: project.cwd, locales: ['de', 'pl'] };
  await init(options);
  expect(project.json('package.json').valingo).toEqual({
    include: ['src', ...NO_TESTS],
    dir: 'locales',
    locales: ['de', 'pl'],
    inline: true,
  });
  expect(Object.keys(project.json('locales/pl.json'))).toEqual(['Name is required']);

  const before = project.read('package.json');
  const { added, extracted } = await init(options);
  expect([added, project.read('package.json')]).toEqual([{}, before]);
  expect(extracted.files.map(({ changed }) => changed)).toEqual([false, false]);
});

test('with no language it lists the texts in the source language, and says what is next', () => {
  const project = setUp({ 'pnpm-lock.yaml': '' });
  const { status, stdout } = project.run('init');
  expect(status).toBe(0);
  expect(stdout).toContain('This project uses Zod, Express, TypeScript, pnpm.');
  expect(stdout).toContain('pnpm add valingo');
  expect(stdout).toContain('pnpm exec valingo init --locales de,fr');
  expect(Object.keys(project.json('locales/en.json'))).toEqual(['Name is required']);
});

test('points to the guide for forms', () => {
  const [page] = /docs\/forms\.md/.exec(setUp().run('init').stdout) ?? [];
  expect(existsSync(page)).toBe(true);
});

test.each([
  [
    '\ufeff{\r\n\t"z": [1,\r\n2],\r\n\t"a": 1\r\n}',
    '\ufeff{\r\n\t"z": [1,\r\n2],\r\n\t"a": 1,\r\n\t"valingo": {\r\n\t\t"include": ["src"],\r\n\t\t"dir": "locales",\r\n\t\t"inline": true\r\n\t}\r\n}',
  ],
  ['{}\n', '{ "valingo": { "include": ["src"], "dir": "locales", "inline": true } }\n'],
  [
    '{\n  "valingo": {\n    "dir": "i18n"\n  }\n}\n',
    '{\n  "valingo": {\n    "dir": "i18n",\n    "include": ["src"],\n    "inline": true\n  }\n}\n',
  ],
])('keeps the formatting of %j', async (before, after) => {
  const project = setUp({ 'package.json': before });
  await init({ cwd: project.cwd, include: ['src'] });
  expect(project.read('package.json')).toBe(after);
});

test('changes no setting that is there', async () => {
  const valingo = { include: ['src'], dir: 'i18n', locales: ['de'], inline: false };
  const project = setUp({ 'package.json': { valingo } });
  const { extracted } = await init({ cwd: project.cwd, locales: ['fr'] });
  expect(project.json('package.json')).toEqual({ valingo });
  expect(extracted.files.map(({ file }) => file)).toEqual(['i18n/de.json', 'i18n/fr.json']);
  await expect(init({ cwd: project.cwd, dir: 'other' })).rejects.toThrow(
    'already sets "dir" to "i18n"',
  );
});

test.each(['locales/de.json', 'locales/de/common.json'])(
  'leaves the app’s own %s alone, and takes its language',
  async (file) => {
    const own = { required: 'Pflicht', title: 'Titel', mail: { source: 'Von', message: 'Text' } };
    const project = setUp({ [file]: own });
    const { cwd } = project;
    await expect(init({ cwd, dir: 'locales' })).rejects.toThrow('contains other files');
    expect((await init({ cwd })).added).toMatchObject({
      dir: 'validation-locales',
      locales: ['de'],
    });
    await extract({ cwd, prune: true });
    expect(project.json(file)).toEqual(own);
  },
);

test('goes on with the catalogs that a project has made with valingo', async () => {
  const project = setUp({
    'src/keys.ts': defining({ late: 'Late' }),
    'locales/de.json': { late: 'Spät', old: 'Alt' },
  });
  await init({ cwd: project.cwd });
  expect(project.json('locales/de.json')).toMatchObject({
    late: 'Spät',
    old: 'Alt',
    'Name is required': '',
  });
});

test('finds source folders of any name, and leaves out tests and build output', async () => {
  const names = [
    'app/(shop)/a.tsx',
    'validators/a.js',
    'server.js',
    'lib/a.js',
    'dist/a.js',
    'gen/a.js',
    'test/a.js',
    '.next/a.js',
  ];
  const project = setUp({
    ...Object.fromEntries(
      [...names, 'src/a.test.ts'].map((name) => [name, requiring(`In ${name}`)]),
    ),
    'tsconfig.json': '{ "compilerOptions": { "outDir": "./lib/" } /* built */ }',
    '.gitignore': '/gen/\r\n*.log\r\n',
  });
  await init({ cwd: project.cwd });
  expect(Object.keys(project.json('locales/en.json'))).toEqual([
    'In app/(shop)/a.tsx',
    'In server.js',
    'In validators/a.js',
    'Name is required',
  ]);
});

test.each([
  { 'package.json': { workspaces: ['apps/*'] } },
  {
    'package.json': {},
    'pnpm-workspace.yaml': "packages:\n  # Ours\n  - 'apps/*'\ncatalog:\n  a: b\n",
  },
])('looks into workspaces: %j', async (files) => {
  const { cwd } = createProject({
    ...files,
    'apps/api/package.json': { type: 'module', dependencies: { fastify: '5', valibot: '1' } },
    'apps/api/src/a.js': requiring('Text'),
    'apps/api/dist/a.js': requiring('Built'),
  });
  expect(await init({ cwd })).toMatchObject({
    added: { include: ['apps/api/src', ...NO_TESTS] },
    stack: { framework: 'Fastify', validators: ['Valibot'], isModule: true },
  });
});

test.each([
  [{ dependencies: { express: '5', '@nestjs/core': '12' } }, { framework: 'NestJS' }],
  [{ dependencies: { koa: '3' }, devDependencies: { hono: '4' } }, { framework: 'Koa' }],
  [{ dependencies: { hono: '4' }, devDependencies: { wrangler: '4' } }, { runtime: 'worker' }],
  [{ dependencies: { vue: '3', 'i18next-vue': '5' } }, { runtime: 'browser', hasI18next: true }],
  [{ packageManager: 'yarn@4.1.0' }, { packageManager: 'yarn', framework: undefined }],
])('reads the stack of %j', async (manifest, stack) => {
  expect((await init({ cwd: setUp({ 'package.json': manifest }).cwd })).stack).toMatchObject(stack);
});

test('a run that fails changes no file', async () => {
  const project = setUp({ 'package.json': '{}', 'src/keys.ts': defining({ a: '{' }) });
  await expect(init({ cwd: project.cwd })).rejects.toThrow('is not an ICU message');
  expect([project.read('package.json'), existsSync(project.path('locales'))]).toEqual([
    '{}',
    false,
  ]);
  await expect(init({ cwd: createProject().cwd })).rejects.toThrow(
    'There is no package.json here.',
  );
});
