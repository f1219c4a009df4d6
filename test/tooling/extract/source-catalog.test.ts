import { check, extract } from 'valingo/tools';
import { expect, test } from 'vitest';
import { createProject, defining } from '../../project';
import { requiring } from '../schemas';

const sourceCatalog = 'locales/source.json';
const LEFT = '{n, plural, one {# seat} other {# seats}}';

test('the sources are written as flat ICU strings, and new languages start flat', async () => {
  const { cwd, json } = createProject({
    'src/a.ts': defining({ 'seats.left': LEFT }),
    'src/b.ts': requiring('Use {braces}'),
  });
  const { notices } = await extract({ cwd, sourceCatalog, inline: true, locales: ['de'] });
  expect(notices).toEqual([]);
  expect(json(sourceCatalog)).toEqual({ 'Use {braces}': "Use '{braces}'", 'seats.left': LEFT });
  expect(json('locales/de.json')).toMatchObject({ 'Use {braces}': '', 'seats.left': '' });
  expect((await extract({ cwd, sourceCatalog, inline: true, check: true })).ok).toBe(true);
  expect((await check({ cwd, source: sourceCatalog })).coverage.de.missing).toBe(2);
});

test('a changed source is replaced, and a key that is gone stays until it is pruned', async () => {
  const { cwd, json } = createProject({
    'src/a.ts': defining({ a: 'New' }),
    [sourceCatalog]: { a: 'Old', b: 'Gone' },
  });
  await extract({ cwd, sourceCatalog });
  expect(json(sourceCatalog)).toEqual({ a: 'New', b: 'Gone' });
  await extract({ cwd, sourceCatalog, prune: true });
  expect(json(sourceCatalog)).toEqual({ a: 'New' });
});

test.each([
  ['locales/en.json', { a: 'Reworded' }],
  ['package.json', { name: 'app' }],
  ['texts.json', { a: { source: 'A', message: 'Ä' } }],
])('%s is not overwritten', async (file, content) => {
  const { cwd, json } = createProject({ 'src/a.ts': defining({ a: 'A' }), [file]: content });
  await expect(extract({ cwd, sourceCatalog: file })).rejects.toThrow('another name');
  expect(json(file)).toEqual(content);
});
