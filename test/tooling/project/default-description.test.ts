import { exportCatalog, extract, importCatalog } from 'valingo/tools';
import { expect, test } from 'vitest';
import { createProject } from '../../project';

const KEYS = `import { defineIssue, defineLabel, defineOptions } from 'valingo';
defineLabel('guests.*.email', 'Email');
defineLabel('seats', 'Seats', { description: 'How many to book' });
defineOptions('area', { box: 'Box', 'a@b.c': 'Other' });
defineIssue('required@name', 'Tell us your name.');`;

async function setUp() {
  const project = createProject({ 'src/keys.ts': KEYS });
  await extract({ cwd: project.cwd, locales: ['de'] });
  return project;
}

test('an export says what a label, a choice and a field’s message are, unless the author did', async () => {
  const { cwd } = await setUp();
  const { text } = await exportCatalog({ cwd, locale: 'de', format: 'xliff' });
  expect(
    text
      .match(/(?<=<note>)(?!valingo-).*(?=<\/note>)/g)
      .map((note) => note.replaceAll('&quot;', '"')),
  ).toEqual([
    'The name of the field "guests.*.email". Messages use it to name that field.',
    'How many to book',
    'The name of one choice of the field "area". Messages list it with the other choices.',
    'The name of one choice of the field "area". Messages list it with the other choices.',
    'A message for the field "name" only. A field that must have a value was left out.',
  ]);
});

test('neither extract nor import writes that note to a catalog', async () => {
  const project = await setUp();
  const { cwd } = project;
  project.write('de.csv', 'code,message\noption.area.box,Loge\n');
  await importCatalog({ cwd, file: 'de.csv' });
  expect(project.json('locales/de.json')['option.area.box']).toEqual({
    source: 'Box',
    message: 'Loge',
  });
  expect((await extract({ cwd, check: true })).ok).toBe(true);
});
