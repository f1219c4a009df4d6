import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import {
  AREA,
  copyExample,
  download,
  expectAccessible,
  fieldsOf,
  noticeOf,
  openEditor,
  openKey,
  openOffline,
  poll,
  press,
  readFields,
  SEATS,
  startApi,
  typeForms,
  useBrowser,
} from './editor-page.js';

const POLISH_FORMS = [
  '@ wolne miejsce',
  '@ wolne miejsca',
  '@ wolnych miejsc',
  '@ wolnego miejsca',
];
const POLISH =
  '{left, plural, one {# wolne miejsce} few {# wolne miejsca} many {# wolnych miejsc} other {# wolnego miejsca}}';

useBrowser();

it('saves an Arabic plural and a Polish select with no brace typed, and the running API answers with both', async () => {
  const project = copyExample();
  project.change('pl', AREA, { message: '' });
  project.change('ar', SEATS, { message: '' });
  const ask = await startApi(project);
  expect(await ask('ar')).toBe('Only 3 seats are left.');
  const { page } = await openEditor(project, 'Arabic');

  await openKey(page, 'seatsLeft');
  expect(await page.locator('b.form').allTextContents()).toEqual([
    'For 0',
    'For 1',
    'For 2',
    'For 3, 4, 5, 103',
    'For 11, 12, 13, 111',
    'For 100, 101, 102, 200',
  ]);
  await typeForms(page, [
    'لا مقاعد متبقية.',
    'بقي مقعد واحد.',
    'بقي مقعدان.',
    'بقيت @ مقاعد.',
    'بقي @ مقعدًا.',
  ]);
  expect(await page.locator('.diagnostic.error').textContent()).toBe(
    'Not finished. Write the sentence for “100, 101, 102, 200”.',
  );
  await page.keyboard.press('Control+s');
  await noticeOf(page).toContain('1 change with an error');
  expect(project.read('ar')[SEATS].message).toBe('');
  await expectAccessible(page);
  await typeForms(page, ['بقي @ مقعد.']);
  await page.keyboard.press('Control+s');
  await noticeOf(page).toBe('Saved 1 change.');

  await page.getByRole('button', { name: 'Polish' }).click();
  await poll(() => page.title()).toContain('Polish');
  await openKey(page, 'soldOut');
  for (const [name, words] of [
    ['balcony', 'Balkon'],
    ['stalls', 'Parter'],
    ['anything else', 'Sektor'],
  ]) {
    await page.getByRole('textbox', { name }).click();
    await page.keyboard.type(`${words} wyprzedano `);
    await press(page, 'Insert day');
    await page.keyboard.type('.');
  }
  await press(page, 'Save');
  await noticeOf(page).toBe('Saved 1 change.');

  await poll(() => ask('ar')).toMatch(/^بقيت [3٣] مقاعد\.$/);
  await poll(() => ask('pl', AREA)).toBe('Balkon wyprzedano 15 stycznia 2030.');
  expect(await ask('pl', AREA, 'box')).toBe('Sektor wyprzedano 15 stycznia 2030.');
});

it('works as an offline file, whose unfinished draft outlives a reload', async () => {
  const project = copyExample();
  const ask = await startApi(project);
  const page = await openOffline(project, 'pl');
  await openKey(page, 'seatsLeft');
  await typeForms(page, POLISH_FORMS.slice(0, 2));
  await page.reload();
  await openKey(page, 'seatsLeft');
  expect(await readFields(page)).toEqual(['[left] wolne miejsce', '[left] wolne miejsca', '', '']);
  await typeForms(page, POLISH_FORMS.slice(2));
  expect(await page.locator('.sample').allTextContents()).toEqual([
    '1 wolne miejsce',
    '2 wolne miejsca',
    '5 wolnych miejsc',
    '0,5 wolnego miejsca',
  ]);
  writeFileSync(join(project.cwd, 'answer.json'), await download(page));
  expect(project.run('import', 'answer.json')).toContain('locales/pl.json: 1 changed');
  await poll(() => ask('pl')).toBe('3 wolne miejsca');
});

it('shows what changed in a stale entry’s source, and accepts it with one click', async () => {
  const project = copyExample();
  const { page } = await openEditor(project, 'Polish');
  await page.getByRole('button', { name: 'Stale 1' }).click();
  expect([
    await page.locator('del').textContent(),
    await page.locator('ins').textContent(),
  ]).toEqual(['Work', 'Email']);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'still fits' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await poll(() => project.read('pl')['label.email']).toEqual({
    source: 'Email address',
    message: 'Adres e-mail',
  });
});

it('rewords a shipped message, and goes back to it', async () => {
  const project = copyExample();
  const { page } = await openEditor(project, 'German');
  await page.getByRole('searchbox').fill('boolean.type');
  await fieldsOf(page).fill('Ja oder nein?');
  await page.keyboard.press('Control+s');
  await poll(() => project.read('de')['boolean.type']?.message).toBe('Ja oder nein?');
  await noticeOf(page).toBe('Saved 1 change.');
  await page.getByRole('button', { name: 'Use the shipped wording' }).click();
  await page.keyboard.press('Control+s');
  await poll(() => project.read('de')['boolean.type'].message).toBe('');
});

it('keeps the typed text through a conflict, and when the server is gone', async () => {
  const project = copyExample();
  const { page, server } = await openEditor(project, 'Polish');
  await fieldsOf(page).first().focus();
  await typeForms(page, POLISH_FORMS);
  project.change('pl', 'label.name', { message: 'Nazwa' });
  await page.keyboard.press('Control+s');
  await noticeOf(page).toContain('The file has changed');
  expect(project.read('pl')[SEATS].message).toBe('');
  await page.getByRole('button', { name: 'Load the new version' }).click();
  await noticeOf(page).toContain('You can save now');
  await page.keyboard.press('Control+s');
  await noticeOf(page).toBe('Saved 1 change.');
  expect(project.read('pl')).toMatchObject({
    [SEATS]: { message: POLISH },
    'label.name': { message: 'Nazwa' },
  });

  server.kill();
  await once(server, 'exit');
  await fieldsOf(page).first().fill('Tylko {left}');
  await page.keyboard.press('Control+s');
  await noticeOf(page).toContain('Not saved');
  expect((await readFields(page))[0]).toBe('Tylko [left]');
});

it('keeps the drafts of two tabs, and lets no old draft undo a later correction', async () => {
  const project = copyExample();
  const first = await openOffline(project, 'pl');
  const second = await first.context().newPage();
  await second.goto(first.url());
  await fieldsOf(first).first().fill('Błont {left}');
  await second.getByRole('option', { name: 'label.seats' }).click();
  await fieldsOf(second).fill('Fotele');

  project.change('pl', SEATS, { message: 'Poprawione {left}' });
  project.run('export', '--locale', 'pl', '--format', 'html');
  await first.reload();
  expect(await readFields(first)).toEqual(Array(4).fill('Poprawione [left]'));
  await first.getByText('Błont left').waitFor();
  await expectAccessible(first);
  expect(JSON.parse(await download(first))).toEqual({
    $locale: 'pl',
    'label.seats': { source: 'Seats', message: 'Fotele', replaces: 'Miejsca' },
  });
});

it('shows markup as text, and Arabic from right to left', async () => {
  const project = copyExample();
  const markup = '</script><img src=x> {left}';
  project.change('ar', SEATS, { message: markup });
  const page = await openOffline(project, 'ar');
  expect((await readFields(page))[0]).toBe('</script><img src=x> [left]');
  expect(await fieldsOf(page).first().getAttribute('dir')).toBe('rtl');
  expect(await page.locator('.sample').first().textContent()).toBe('</script><img src=x> 0');
  expect(await page.locator('img[src]').count()).toBe(0);
});

it('holds only the rows in view of 5,000 keys', async () => {
  const project = copyExample();
  const calls = Array.from(
    { length: 5000 },
    (_, n) => `defineIssue('various.k${1e4 + n}', 'Text {n, number} of ${n}');`,
  );
  writeFileSync(
    join(project.cwd, 'src/many.js'),
    `import { defineIssue } from 'valingo';${calls.join('\n')}`,
  );
  const page = await openOffline(project, 'pl');
  await page.getByRole('listbox').press('End');
  expect(await page.getByRole('heading', { level: 2 }).textContent()).toBe('various.k14999');
  expect(await page.getByRole('option').count()).toBeLessThan(40);
});

it.each(['pl', 'ar'])('exports PO for %s that msgfmt accepts', (locale) => {
  const project = copyExample();
  project.run('export', '--locale', locale, '--format', 'po', '--builtins');
  const { status, stderr } = spawnSync('msgfmt', ['--check', '--statistics', `${locale}.po`], {
    cwd: project.cwd,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
  });
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining(locale === 'pl' ? '8 translated messages, 1 fuzzy' : '10 translated'),
  ]);
});

it('treats the position in a list as a placeholder of any translation', async () => {
  const project = copyExample();
  const labels = `import { defineLabel } from 'valingo';
    defineLabel('guests.*.name', 'Name');
    defineLabel('nickname', 'Nickname of guest {position}');
    defineLabel('hometown', 'Town');`;
  writeFileSync(join(project.cwd, 'src/labels.js'), labels);
  const page = await openOffline(project, 'pl');
  for (const [code, typed] of [
    ['label.guests', 'Gość @'],
    ['label.nickname', 'Gość @'],
    ['label.hometown', 'Gość {position}'],
  ]) {
    await openKey(page, code);
    await typeForms(page, [typed]);
    expect(await readFields(page)).toEqual(['Gość [position]']);
    expect(await page.locator('.chip.error').count()).toBe(0);
    expect(await page.locator('.result .sample').textContent()).toBe('Gość 2');
  }
});

it('splits two Arabic plurals into fields on request', async () => {
  const project = copyExample();
  const key = `import { defineIssue } from 'valingo';
    defineIssue('stay', '{a, plural, other {# rooms}} for {b, plural, other {# nights}}');`;
  writeFileSync(join(project.cwd, 'src/stay.js'), key);
  const page = await openOffline(project, 'ar');
  await openKey(page, 'rooms for');
  await page.getByText('write 36 sentences').waitFor();
  await press(page, 'Edit in fields');
  expect(await fieldsOf(page).count()).toBe(36);
  await typeForms(page, ['لا غرف']);
  expect(await page.locator('.diagnostic.error').textContent()).toMatch(/and 30 more\.$/);
});
