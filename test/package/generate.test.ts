import { spawnSync } from 'node:child_process';
import { cpSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, ROOT } from '../project';
import pins from './exports.json';

const PINS = 'test/package/exports.json';

const generate = (cwd, ...args) =>
  spawnSync(process.execPath, ['scripts/generate/run.js', ...args], { cwd, encoding: 'utf8' });

function findOutdated(cwd) {
  const { status, stderr } = generate(cwd, '--check');
  const files = stderr.match(/^\S+(?= is out of date)/gm) ?? [];
  expect(status, stderr).toBe(files.length > 0 ? 1 : 0);
  return files;
}

/** A copy of the checkout that was never built. */
function copyCheckout() {
  const project = createProject();
  for (const name of ['docs', 'locales', 'scripts', 'src', 'package.json', 'README.md', PINS]) {
    cpSync(join(ROOT, name), project.path(name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), project.path('node_modules'), 'junction');
  return project;
}

test('no generated file is out of date; if one is, run `npm run generate`', () => {
  expect(findOutdated(ROOT)).toEqual([]);
});

test('a language is added or removed with its file', () => {
  const project = copyCheckout();
  renameSync(project.path('locales/de.json'), project.path('locales/tlh-Latn.json'));
  project.write('locales/zxx.json', {});
  expect(findOutdated(project.cwd)).toEqual([
    'src/catalog/shipped.ts',
    'src/catalog/importers.ts',
    'docs/languages.md',
    'README.md',
  ]);

  generate(project.cwd);
  expect(findOutdated(project.cwd)).toEqual([]);
  expect(project.read('src/catalog/shipped.ts')).toContain("'tlh-Latn': tlhLatnJson,");
  expect(project.read('src/catalog/shipped.ts')).not.toContain('/de.json');
  expect(project.read('docs/languages.md')).toContain('`tlh-Latn`');
});

test('an entry point is added with one line, and no earlier pin changes', () => {
  const project = copyCheckout();
  project.write(
    'src/extra.ts',
    "export { type Issue, localize } from './index.js';\nexport const own = 1;",
  );
  project.write('src/node/index.ts', 'export const accident = 1;');
  project.write(
    'scripts/entries.js',
    project.read('scripts/entries.js').replace(/ {2}koa: .*/, "  extra: 'src/extra.ts',"),
  );
  expect(findOutdated(project.cwd)).toEqual(['package.json', PINS]);

  generate(project.cwd);
  const { exports, typesVersions } = project.json('package.json');
  expect(exports['./extra']).toEqual({
    import: { types: './dist/extra.d.ts', default: './dist/extra.js' },
    require: { types: './dist/extra.d.cts', default: './dist/extra.cjs' },
  });
  expect(typesVersions['*'].extra).toEqual(['./dist/extra.d.cts']);
  expect(project.json(PINS)).toEqual({
    ...pins,
    './extra': { values: 'localize own', types: 'Issue' },
  });
});
