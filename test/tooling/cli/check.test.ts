import { dirname, relative } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createProject, defining } from '../../project';

const setUp = (files) => createProject({ 'src/a.ts': defining({ a: 'Up 5%,\nnow' }), ...files });
const lastLine = ({ stdout }) => stdout.trimEnd().split('\n').at(-1);

test('--format github escapes its annotations, and names files from the top of the repository', () => {
  const project = setUp({ 'a,b/de.json': { a: '' }, 'a,b/fr.json': { a: 'Plus 5 % ' } });
  const root = dirname(project.cwd);
  vi.stubEnv('GITHUB_WORKSPACE', root);
  onTestFinished(vi.unstubAllEnvs);
  const { status, stdout } = project.run('check', '--dir', 'a,b', '--format', 'github', '--strict');
  const folder = `${relative(root, project.cwd)}/a%2Cb`;
  expect(stdout.split('\n').slice(0, 3)).toEqual([
    `::warning file=${folder}/de.json,line=2,col=8,title=missing%3A a (de)::Translate "Up 5%25,%0Anow".`,
    `::notice file=${folder}/fr.json,line=2,col=8,title=spacing%3A a (fr)::This has a double space, or a space at its start or end.`,
    '',
  ]);
  expect([status, stdout]).toEqual([1, expect.stringContaining('0 errors, 1 warning, 1 note.')]);
});

test('--locale limits the run, and a wrong flag stops it', () => {
  const { run } = setUp({ 'locales/de.json': { a: 'Plus 5 %' }, 'locales/fr.json': { a: '{' } });
  expect(lastLine(run('check', '--locale', 'de'))).toContain('nothing to fix');
  const flags = ['--locale=de,fr', '--locale=it', '--format=xml', '--json --format=github'];
  expect(flags.map((each) => run('check', ...each.split(' ')).status)).toEqual([1, 2, 2, 2]);
});

test.each([
  [{ a: 'Plus 5 %', old: { source: 'Old', message: 'Alt' } }, 'npx valingo extract --prune'],
  [{ a: 'Plus 5 %', home: 'Start' }, 'fix the files, then run npx valingo check'],
  [{ home: 'Start', validation: { a: '', own: 'X' } }, 'fix the files, then run npx valingo check'],
])('--prune is advised only where it cannot delete an app’s texts: %j', (texts, next) => {
  const result = setUp({ 'locales/de.json': texts }).run('check');
  expect(lastLine(result)).toBe(`Next: ${next}`);
  expect(result.stdout.replace(lastLine(result), '')).not.toContain('--prune');
});
