import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import {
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
  useBrowser,
} from './editor-page.js';

useBrowser();

/** The example with one more key, `extra`. */
function withKey(message) {
  const project = copyExample();
  const code = `import { defineIssue } from 'valingo'; defineIssue('extra', '${message}');`;
  writeFileSync(join(project.cwd, 'src/extra.js'), code);
  return project;
}

it('changes no message that is only opened, in fields or as ICU', async () => {
  const project = copyExample();
  const page = await openOffline(project, 'ar');
  await openKey(page, 'seatsLeft');
  expect((await readFields(page))[3]).toBe('لم يتبقَّ سوى [left] مقاعد.');
  await press(page, 'Edit as ICU');
  expect(await fieldsOf(page).inputValue()).toBe(project.read('ar')[SEATS].message);
  await expectAccessible(page);
  await press(page, 'Edit in fields');
  await page.keyboard.type('x');
  await page.keyboard.press('Backspace');
  await page.getByText('No unsaved changes').waitFor();
});

it('leaves a missing form empty, and says what users see in its place', async () => {
  const project = copyExample();
  project.change('pl', SEATS, { message: '{left, plural, one {# fotel} other {# foteli}}' });
  const page = await openOffline(project, 'pl');
  await openKey(page, 'seatsLeft');
  expect(await readFields(page)).toEqual(['[left] fotel', '', '', '[left] foteli']);
  expect(await page.locator('.result').nth(1).textContent()).toBe('Users now see2 foteli');
  expect(await page.locator('.diagnostic.warning').textContent()).toContain(
    'Fill in the empty fields',
  );
});

it('shows a message with too many forms as ICU', async () => {
  const page = await openOffline(withKey('{a, plural, other {#}} {b, plural, other {#}}'), 'ar');
  await openKey(page, 'extra');
  await page.getByText('needs many fields').waitFor();
  await page.keyboard.press('Control+b');
  expect(await fieldsOf(page).inputValue()).toBe('{a, plural, other {#}} {b, plural, other {#}}');
});

it('keeps a chip whole in right-to-left text, and undoes its deletion', async () => {
  const page = await openOffline(withKey('From {first} to {last}'), 'ar');
  const { keyboard } = page;
  await openKey(page, 'extra');
  await keyboard.type('من ');
  await page.locator('#source').getByText('first').click();
  await keyboard.type(' إلى ');
  await keyboard.press('Control+2');
  const [first, last] = await fieldsOf(page)
    .locator('.chip')
    .evaluateAll((chips) => chips.map((chip) => Array.from(chip.getClientRects(), ({ x }) => x)));
  expect([first.length, last.length, first[0] > last[0]]).toEqual([1, 1, true]);

  await page.reload();
  await openKey(page, 'extra');
  await keyboard.press('Backspace');
  expect(await readFields(page)).toEqual(['من [first] إلى ']);
  await keyboard.press('Control+z');
  expect(await readFields(page)).toEqual(['من [first] إلى [last]']);
  await keyboard.press('Control+y');
  expect(await readFields(page)).toEqual(['من [first] إلى ']);

  // Five steps cross the last word and its spaces, and one more the whole chip.
  for (let step = 0; step < 6; step++) await keyboard.press('ArrowRight');
  await keyboard.type('ال');
  expect(await readFields(page)).toEqual(['من ال[first] إلى ']);
});

it('copies and pastes chips, pastes markup as plain text, and marks a wrong name', async () => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await openOffline(withKey('Hello {name}'), 'fr', { permissions });
  const { keyboard } = page;
  await openKey(page, 'extra');
  await keyboard.type("l'{name} ");
  for (const key of ['Control+a', 'Control+x', 'Control+v', 'Control+v']) await keyboard.press(key);
  await page.evaluate(() =>
    navigator.clipboard.write([
      new ClipboardItem({ 'text/plain': '<b>a</b>\r\n', 'text/html': '<h1>a</h1>' }),
    ]),
  );
  await keyboard.press('Control+v');
  expect(await readFields(page)).toEqual(["l'[name] l'[name] <b>a</b>"]);
  expect(JSON.parse(await download(page)).extra.message).toBe("l''{name} l''{name} <b>a</b>");

  await fieldsOf(page).fill('Salut {nom}');
  expect(await fieldsOf(page).locator('.chip.error').textContent()).toBe('nom');
  expect(await page.locator('.diagnostic.error').textContent()).toContain('nom');
});

it('takes text from an input method on both sides of a chip', async () => {
  const page = await openOffline(withKey('Hello {name}'), 'ja');
  const session = await page.context().newCDPSession(page);
  async function compose(reading, text) {
    for (let end = 1; end <= reading.length; end++) {
      const selection = { selectionStart: end, selectionEnd: end };
      await session.send('Input.imeSetComposition', { text: reading.slice(0, end), ...selection });
    }
    await session.send('Input.insertText', { text });
  }
  await openKey(page, 'extra');
  await compose('きょうは', '今日は');
  await press(page, 'Insert name');
  await compose('さま', '様');
  await poll(() => readFields(page)).toEqual(['今日は[name]様']);
  expect(JSON.parse(await download(page)).extra.message).toBe('今日は{name}様');
});

it('copies the source into each form, and undo brings the translation back', async () => {
  const page = await openOffline(copyExample(), 'de');
  await openKey(page, 'seatsLeft');
  const german = await readFields(page);
  await press(page, 'Copy source');
  expect(await readFields(page)).toEqual([
    'Only [left] seat is left.',
    'Only [left] seats are left.',
  ]);
  await page.keyboard.press('Control+z');
  expect(await readFields(page)).toEqual(german);
  await page.getByText('No unsaved changes').waitFor();
});

it('adds plural forms that the source does without', async () => {
  const page = await openOffline(withKey('Days: {days, number}'), 'de');
  await openKey(page, 'extra');
  await press(page, 'Add plural forms for days');
  await fieldsOf(page).first().fill('{days} Tag');
  await fieldsOf(page).last().fill('{days} Tage');
  expect(JSON.parse(await download(page)).extra.message).toBe(
    '{days, plural, one {# Tag} other {# Tage}}',
  );
});

it('suggests shipped wording with this key’s placeholder, and shows a second language', async () => {
  const project = withKey(
    'Must be at least {least, plural, one {# character} other {# characters}} long',
  );
  const { page } = await openEditor(project, 'Polish');
  await openKey(page, 'extra');
  await page.getByRole('button', { name: 'Use this' }).first().click();
  await page.keyboard.press('Control+s');
  await noticeOf(page).toBe('Saved 1 change.');
  expect(project.read('pl').extra.message).toMatch(/^\{least, plural, one .*many \{[^}]*# znaków/);

  await page.getByLabel('Second language').selectOption('German');
  await page.getByText('No German translation').waitFor();
  await expectAccessible(page);
  await openKey(page, 'label.password');
  await poll(() => page.locator('.second').textContent()).toBe('Passwort');
});

it('shows the list or the editor on a phone, with nothing wider than the screen', async () => {
  const phone = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };
  const page = await openOffline(copyExample(), 'ar', phone);
  const tap = (name) => page.getByRole('button', { name }).tap();
  await expectAccessible(page);
  await page.getByRole('option').first().tap();
  await page.getByText('Only left seat is left.').getByText('left', { exact: true }).tap();
  expect((await readFields(page))[1]).toBe('لم يتبقَّ سوى مقعد واحد.[left]');
  const widths = await page
    .locator('html, .detail')
    .evaluateAll((all) => all.map((each) => each.scrollWidth));
  expect(widths).toEqual([360, 360]);
  await expectAccessible(page);
  await tap('Next');
  expect(await readFields(page)).toContain('نفدت تذاكر الشرفة ليوم [day].');
  await tap('All keys');
  expect([await page.getByRole('listbox').isVisible(), await fieldsOf(page).count()]).toEqual([
    true,
    0,
  ]);
});

it('shows a second language in the offline file', async () => {
  const page = await openOffline(copyExample(), 'pl');
  await openKey(page, 'label.password');
  await page.getByLabel('Second language').selectOption('German');
  await poll(() => page.locator('.second').textContent()).toBe('Passwort');
});
