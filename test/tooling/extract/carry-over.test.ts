import { extract } from 'valingo/tools';
import { describe, expect, test } from 'vitest';
import { createProject, defining } from '../../project';
import { RUN_TIME_TEXT, required, requiring, translate, zodObject } from '../schemas';

const DE = 'locales/de.json';
const run = ({ cwd }, options = {}) => extract({ cwd, locales: ['de'], inline: true, ...options });
const naming = (text, schema = 'Form') => zodObject({ name: required(text) }, schema);

/** A project whose texts are extracted, with these German translations. */
async function setUp(source, messages = {}) {
  const project = createProject({ 'src/a.ts': source });
  await run(project);
  translate(project, DE, messages);
  return project;
}

/** Changes the code and extracts. Gives the German catalog. */
async function change(project, source, options = {}) {
  project.write('src/a.ts', source);
  await run(project, options);
  return project.json(DE);
}

describe('a reworded text', () => {
  test('keeps its translation as stale, until it changes back', async () => {
    const project = await setUp(requiring('Old'), { Old: 'Alt' });
    for (const text of ['Newer', 'Newest']) {
      project.write('src/a.ts', requiring(text));
      expect((await run(project)).files[0]).toMatchObject({ added: [], stale: [text] });
      expect(project.json(DE)).toMatchObject({
        [text]: { source: text, previousSource: 'Old', message: 'Alt' },
        Old: { message: 'Alt', unused: true },
      });
      expect((await run(project, { check: true })).ok).toBe(true);
    }
    translate(project, DE, { Newest: 'Neu' });
    const { Old } = await change(project, requiring('Old'));
    expect([Old.message, Old.previousSource, Old.unused]).toEqual(['Alt', undefined, undefined]);
  });

  test('keeps it in a file of plain strings too', async () => {
    const project = createProject({ 'src/a.ts': requiring('Old'), [DE]: { Old: 'Alt' } });
    await run(project);
    expect(await change(project, requiring('New'), { prune: true })).toEqual({
      New: expect.objectContaining({ previousSource: 'Old', message: 'Alt', inline: true }),
    });
  });

  test('keeps it where only one of the schemas has a name', async () => {
    const project = await setUp(naming('Old'), { Old: 'Alt' });
    const nameless = naming('New').replace('export const Form =', 'export default');
    expect((await change(project, nameless)).New.message).toBe('Alt');
  });

  const twice = (a, b) => zodObject({ p: `z.string().regex(/a/, '${a}').regex(/b/, '${b}')` });
  test.each([
    ['another field', requiring('Old'), zodObject({ other: required('New') })],
    ['another rule', requiring('Old'), zodObject({ f0: "z.string().max(1, 'New')" })],
    ['another schema', naming('Old', 'User'), naming('New', 'Team')],
    ['one rule twice on a field', twice('Old', 'Same'), twice('New', 'Same')],
    ['one text that became two', requiring('Old', 'Old'), requiring('New', 'Other')],
    ['two texts that became one', requiring('Old', 'Other'), requiring('New', 'New')],
  ])('is not assumed for %s', async (_, before, after) => {
    const project = await setUp(before, { Old: 'Alt' });
    expect(await change(project, after)).toMatchObject({
      New: { message: '' },
      Old: { message: 'Alt', unused: true },
    });
  });

  test.each([
    ['an entry', { source: 'Old', message: 'Alt' }, ''],
    ['a plain string', 'Alt', ''],
    [
      'an entry that is kept for a text made at run time',
      { source: 'Old', message: 'Alt' },
      RUN_TIME_TEXT,
    ],
  ])('takes nothing from %s, if it was gone in an earlier run', async (_, Old, other) => {
    const project = createProject({ 'src/b.ts': other, [DE]: { Old } });
    await change(project, naming('Old'));
    await change(project, '');
    const { New } = await change(project, naming('New'));
    expect(New.message ?? New).toBe('');
  });

  test('is not a text that was there before', async () => {
    const project = await setUp(naming('Old'), { Old: 'Alt' });
    project.write('src/b.ts', naming('Other').replace('export const Form =', 'export default'));
    await run(project);
    expect((await change(project, '')).Other.message).toBe('');
  });
});

describe('a run with narrower globs than the project’s', () => {
  test('carries, marks and prunes nothing, and says why', async () => {
    const project = await setUp(naming('Old'), { Old: 'Alt' });
    const { Old } = project.json(DE);
    project.write('src/b.ts', naming('Other'));
    const { ok, notices } = await run(project, { include: ['src/b.ts'], prune: true });
    expect([ok, project.json(DE).Old, project.json(DE).Other.message]).toEqual([false, Old, '']);
    expect(notices).toMatchObject([
      { file: 'src/a.ts', message: expect.stringContaining('Run it without globs') },
    ]);
  });

  test('leaves a rewording for the next full run', async () => {
    const project = await setUp(naming('Old'), { Old: 'Alt' });
    project.write('src/b.ts', requiring('Other'));
    expect((await change(project, naming('New'), { include: ['src/a.ts'] })).New.message).toBe('');
    await run(project);
    expect(project.json(DE).New).toMatchObject({ message: 'Alt', previousSource: 'Old' });
  });

  test('takes no translation away even where no setting shows the whole project', async () => {
    const project = createProject({ 'app/a.ts': naming('Old') });
    await run(project, { include: ['app'] });
    translate(project, DE, { Old: 'Alt' });
    project.write('app/b.ts', naming('Other'));
    await run(project, { include: ['app/b.ts'] });
    await run(project, { include: ['app'] });
    expect(project.json(DE).Old.message).toBe('Alt');
  });
});

describe('an inline text that becomes a key', () => {
  const TEXT = 'Name needed';
  const KEY = defining({ 'name.needed': TEXT });

  test('takes its translation along, and back', async () => {
    const project = await setUp(naming(TEXT), { [TEXT]: 'Name fehlt' });
    const before = project.json(DE);
    expect(await change(project, KEY, { prune: true })).toEqual({
      'name.needed': { source: TEXT, message: 'Name fehlt' },
    });
    expect(await change(project, naming(TEXT), { prune: true })).toEqual(before);
  });

  test.each([
    ['both stood in the code for a while', naming(TEXT) + KEY],
    ['neither did', ''],
  ])('does so after %s', async (_, between) => {
    const project = await setUp(naming(TEXT), { [TEXT]: 'Name fehlt' });
    await change(project, between);
    expect((await change(project, KEY, { prune: true }))['name.needed'].message).toBe('Name fehlt');
  });

  test('does so in a file of plain strings', async () => {
    const project = createProject({ [DE]: { [TEXT]: 'Name fehlt' } });
    await change(project, naming(TEXT));
    expect(await change(project, KEY, { prune: true })).toEqual({ 'name.needed': 'Name fehlt' });
  });

  test('stays stale, and replaces no translation that the key has', async () => {
    const project = await setUp(naming('Old'), { Old: 'Alt' });
    await change(project, naming(TEXT));
    expect((await change(project, KEY))['name.needed']).toEqual({
      source: TEXT,
      previousSource: 'Old',
      message: 'Alt',
    });
    translate(project, DE, { 'name.needed': 'Eigen' });
    expect((await change(project, KEY))['name.needed'].message).toBe('Eigen');
  });

  test('is not assumed where two keys have the text', async () => {
    const project = await setUp(naming(TEXT), { [TEXT]: 'Name fehlt' });
    expect(await change(project, defining({ a: TEXT, b: TEXT }))).toMatchObject({
      a: { message: '' },
      b: { message: '' },
      [TEXT]: { message: 'Name fehlt' },
    });
  });
});
