import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { parse } from 'jsonc-parser';
import { escapePath, globSync } from 'tinyglobby';
import { isRecord } from '../../internal/is-record.js';
import type { JsonObject } from '../../node/json-document.js';
import { readBytes } from '../../node/read-file.js';
import { refTo } from '../project/settings.js';

const SCRIPTS = '*.{js,jsx,cjs,mjs,ts,tsx,cts,mts}';
const IGNORE = ['**/node_modules/**', '**/*.d.{ts,mts,cts}'];
const NO_TESTS = ['!**/*.{test,spec}.*', '!**/__tests__/**'];

// biome-ignore format: a list
const NOT_SOURCES = [
  'dist', 'build', 'out', 'coverage', 'public', 'static', 'vendor', 'tmp', 'storybook-static',
  'test', 'tests', '__tests__', '__mocks__', 'spec', 'e2e', 'cypress', 'fixtures',
  'docs', 'examples', 'scripts', 'migrations',
];

/** The folders of a project's workspaces, as package.json or pnpm-workspace.yaml names them. */
export function findWorkspaces(cwd: string, { workspaces }: JsonObject): string[] {
  const listed = isRecord(workspaces) ? workspaces.packages : workspaces;
  const [, yaml = ''] =
    /^packages:(.*(?:\r?\n(?:[ \t#-].*)?)*)/m.exec(readText(cwd, 'pnpm-workspace.yaml')) ?? [];
  const patterns = [
    ...(Array.isArray(listed) ? listed : []),
    ...(yaml.replace(/#.*|^\s*-/gm, '').match(/[^\s"',[\]]+/g) ?? []),
  ].map((pattern) => `${pattern}`.replace(/\/?$/, '/package.json'));
  return globSync(patterns, { cwd, ignore: IGNORE })
    .map((file) => posix.dirname(file))
    .filter((folder) => folder !== '.')
    .sort();
}

/**
 * The globs for the setting `include`. Apps give their folders any names, so this takes each that
 * holds a script and is not known to hold tests, tools or the output of a build.
 */
export function findSources(cwd: string, workspaces: readonly string[]): string[] {
  const ignoredByGit = (folder: string): string[] =>
    readText(cwd, `${folder}/.gitignore`)
      .split('\n')
      .map((line) => line.trim().replace(/^(\*\*)?\/|\/\**$/g, ''));

  const patterns = ['.', ...workspaces].flatMap((root) => {
    const { outDir } = parse(readText(cwd, `${root}/tsconfig.json`))?.compilerOptions ?? {};
    const skipped = [
      ...NOT_SOURCES,
      ...ignoredByGit('.'),
      ...ignoredByGit(root),
      posix.join(`${outDir}`, '.'),
    ];
    const inner = workspaces
      .map((each) => posix.relative(root, each))
      .filter((each) => each && !each.startsWith('..'));
    const ignore = [
      ...IGNORE,
      ...[...skipped.filter((name) => /^[\w-]+$/.test(name)), ...inner].map(
        (name) => `${escapePath(name)}/**`,
      ),
    ];
    const files = globSync([`**/${SCRIPTS}`, ...NO_TESTS, '!*.config.*'], {
      cwd: refTo(cwd, root).path,
      ignore,
    });
    const tops = files.map((file) =>
      file.includes('/') ? escapePath(file.slice(0, file.indexOf('/'))) : SCRIPTS,
    );
    return [...new Set(tops)]
      .sort()
      .map((top) => (root === '.' ? top : `${escapePath(root)}/${top}`));
  });
  return patterns.length > 0 ? [...patterns, ...NO_TESTS] : [];
}

function readText(cwd: string, name: string): string {
  const ref = refTo(cwd, name);
  return existsSync(ref.path) ? readBytes(ref).toString() : '';
}
