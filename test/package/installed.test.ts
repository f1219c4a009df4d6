import { execFileSync, spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json';
import pins from './exports.json';

const cwd = mkdtempSync(join(tmpdir(), 'valingo-installed-'));
const tarball = join(cwd, `valingo-${manifest.version}.tgz`);
const run = (command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const evaluate = (script, folder = cwd) =>
  execFileSync(
    process.execPath,
    [
      '--input-type=module',
      '-e',
      `import { createRequire } from 'node:module';\nconst require = createRequire(process.cwd() + '/');\n${script}`,
    ],
    { cwd: folder, encoding: 'utf8' },
  );

beforeAll(() => {
  execFileSync('npm', ['pack', '--ignore-scripts', '--pack-destination', cwd], { stdio: 'pipe' });
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  run(
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    tarball,
    `valibot@${manifest.devDependencies.valibot}`,
  );
}, 300_000);
afterAll(() => rmSync(cwd, { recursive: true }));

const blocks = Array.from(
  readFileSync('README.md', 'utf8').matchAll(/```\w+\n(.*?)```/gs),
  ([, text]) => text,
);
const blockWith = (text) => blocks.find((block) => block.includes(text));

test('the README’s example prints what the README says', () => {
  expect(evaluate(blockWith('withLocale('))).toBe(blockWith("path: 'password'"));
});

test('the README’s own messages go from definition to German', () => {
  mkdirSync(join(cwd, 'src'));
  writeFileSync(join(cwd, 'src/booking.js'), blockWith('// src/booking.js'));
  run('npx', 'valingo', 'extract', '--locales', 'de', '--import', 'src/booking.js');
  const file = join(cwd, 'locales/de.json');
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace('""', '"Nur noch {left}."').replace('""', '"Plätze"'),
  );
  run('npx', 'valingo', 'check', '--strict');
  const script = `
    import { createLocalizer, setLocalizer } from 'valingo';
    import shipped from 'valingo/locales';
    import { validate } from 'valingo/standard';
    import { Booking } from './src/booking.js';
    ${blockWith('loadCatalogs')}
    const { issues: [issue] } = await validate(Booking, { seats: 4 }, { locale: 'de' });
    console.log(issue.label, issue.message);`;
  expect(evaluate(script)).toBe('Plätze Nur noch 3.\n');
});

test('the ESM and CJS builds share the registry, the scope and the localizer', () => {
  const script = `
    import * as esm from 'valingo';
    const cjs = require('valingo');
    const key = cjs.defineIssue('own', 'Own');
    cjs.setLocalizer(cjs.createLocalizer({ catalogs: { de: { own: 'Eigen' } } }));
    console.log(esm.localize !== cjs.localize, esm.issueRegistry.has('own'), cjs.withLocale('de', () => esm.localize([key.create()])[0].message));`;
  expect(evaluate(script)).toBe('true true Eigen\n');
});

test('the CJS build runs an entry and exports each format', () => {
  writeFileSync(join(cwd, 'entry.cjs'), "require('valingo').defineIssue('a' + 1, 'Text')");
  const script = `
    const options = { include: ['none'], import: 'entry.cjs', dir: 'none', locale: 'de' };
    for (const format of ['po', 'xliff', 'csv', 'html']) {
      console.log((await require('valingo/tools').exportCatalog({ ...options, format })).text.includes('a1'));
    }`;
  expect(evaluate(script)).toBe('true\n'.repeat(4));
});

// What is pinned is released. Add an export to exports.json by hand, and never take one out.
test('each entry point exports just what is pinned, as ESM and as CJS', () => {
  const exported = Object.keys(manifest.exports).filter((path) => !path.endsWith('.json'));
  expect(exported.sort()).toEqual(Object.keys(pins).sort());

  const paths = Object.keys(pins).map((path) => path.slice(1).replace('*', 'pt-PT'));
  const script = `
    const names = (module) => (module.default ? 'default' : Object.keys(module).sort().join(' '));
    for (const path of ${JSON.stringify(paths)}) {
      console.log(names(await import('valingo' + path)) + '\\n' + names(require('valingo' + path)));
    }`;
  // In the checkout, where the optional peers are installed.
  expect(evaluate(script, process.cwd()).trim().split('\n')).toEqual(
    Object.values(pins).flatMap(({ values }) => [values, values]),
  );

  const files = paths.map((path) => `dist${path || '/index'}.d.ts`);
  const program = ts.createProgram(files, { noResolve: true, noLib: true });
  const declared = files.map((file) =>
    [
      ...program.getTypeChecker().getSymbolAtLocation(program.getSourceFile(file)).exports.keys(),
    ].sort(),
  );
  expect(declared).toEqual(
    Object.values(pins).map(({ values, types }) => `${values} ${types}`.trim().split(' ').sort()),
  );
});

test('a browser bundle holds one language, no tooling and no eval', () => {
  const entries = ['', '/valibot', '/zod', '/ajv', '/standard', '/locales/de'];
  const contents = entries
    .map((path, index) => `export * as e${index} from 'valingo${path}';`)
    .join('');
  const { metafile, outputFiles } = buildSync({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    charset: 'utf8',
    metafile: true,
    write: false,
  });
  const packages = Object.keys(metafile.inputs).flatMap(
    (file) => /node_modules\/([^/]+)/.exec(file)?.[1] ?? [],
  );
  expect([...new Set(packages)].sort()).toEqual(['valingo']);
  expect(outputFiles[0].text).toContain('Füllen Sie');
  expect(outputFiles[0].text).not.toMatch(/Wypełnij|\beval\(|new Function/);
});

test('the CJS build loads no ESM, and carries the licences of what it bundles', () => {
  const script = "require('valingo'); require('valingo/node'); require('valingo/tools')";
  expect(() =>
    run(process.execPath, '--no-experimental-require-module', '-e', script),
  ).not.toThrow();

  const licences = readFileSync(join(cwd, 'node_modules/valingo/dist/LICENSES.md'), 'utf8');
  expect(licences).toContain(readFileSync('node_modules/gettext-parser/LICENSE', 'utf8').trim());
});

test('a production install stays under 15 MB', () => {
  const files = readdirSync(join(cwd, 'node_modules'), { recursive: true }).filter(
    (name) => !name.startsWith('valibot'),
  );
  const bytes = files.reduce(
    (sum, name) => sum + statSync(join(cwd, 'node_modules', name)).size,
    0,
  );
  expect(bytes).toBeLessThan(15e6);
});

test.each([
  ['publint', '--strict'],
  ['attw', '--no-emoji'],
])('%s finds nothing', { timeout: 300_000 }, (command, flag) => {
  const { status, stdout } = spawnSync('npx', [command, tarball, flag], { encoding: 'utf8' });
  expect(status, stdout).toBe(0);
});
