import { readdirSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { overwrite, writeFiles } from '../../../src/tooling/project/write-files';
import { createProject } from '../../project';

const readWrites = (project) =>
  ['de.json', 'pl.json'].map((file) =>
    overwrite({ file, path: project.path(file) }, Buffer.from('ours')),
  );

/** Every file of the project, so that a temporary one would show. */
const readAll = (project) =>
  Object.fromEntries(readdirSync(project.cwd).map((name) => [name, project.read(name)]));

test('files that nobody touched are replaced or created', () => {
  const project = createProject({ 'de.json': 'old' });
  writeFiles(readWrites(project));
  expect(readAll(project)).toEqual({ 'de.json': 'ours', 'pl.json': 'ours' });
});

test.each([
  ['changed', { 'pl.json': 'old' }, { 'pl.json': 'new' }],
  ['emptied', { 'pl.json': 'old' }, { 'pl.json': '' }],
  ['created', {}, { 'pl.json': 'new' }],
  ['created empty', {}, { 'pl.json': '' }],
])('nothing is written if a file was %s since it was read', (_, before, theirs) => {
  const project = createProject({ 'de.json': 'old', ...before });
  const writes = readWrites(project);
  project.write('pl.json', theirs['pl.json']);
  expect(() => writeFiles(writes)).toThrow(
    /^pl\.json.* was changed by someone else just now, so nothing was written/,
  );
  expect(readAll(project)).toEqual({ 'de.json': 'old', ...theirs });
});

test('nothing is written if a file was deleted since it was read', () => {
  const project = createProject({ 'de.json': 'old', 'pl.json': 'old' });
  const writes = readWrites(project);
  rmSync(project.path('pl.json'));
  expect(() => writeFiles(writes)).toThrow(/^pl\.json.* cannot be written/);
  expect(readAll(project)).toEqual({ 'de.json': 'old' });
});

test('nothing is written if a file is deleted while the others are written aside', () => {
  const project = createProject({ 'de.json': 'old', 'pl.json': 'old' });
  const [de, pl] = readWrites(project);
  const deleting = {
    ...pl,
    get after() {
      rmSync(de.path, { force: true });
      return pl.after;
    },
  };
  expect(() => writeFiles([de, deleting])).toThrow(/^de\.json.* was changed by someone else/);
  expect(readAll(project)).toEqual({ 'pl.json': 'old' });
});

test('a file that was saved again with the same bytes is written', () => {
  const project = createProject({ 'de.json': 'old', 'pl.json': 'old' });
  const writes = readWrites(project);
  project.write('pl.json', 'old');
  writeFiles(writes);
  expect(readAll(project)).toEqual({ 'de.json': 'ours', 'pl.json': 'ours' });
});
