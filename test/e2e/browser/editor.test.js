import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { startServer } from '../server-process.js';
import { launchChromium } from './chromium.js';

const here = import.meta.dirname;
const CLI = join(here, 'node_modules/valingo/dist/cli.js');
const SEATS = 'booking.seatsLeft';
const POLISH =
  '{left, plural, one {# wolne miejsce} few {# wolne miejsca} many {# wolnych miejsc} other {# wolnego miejsca}}';

const poll = (read) => expect.poll(read, { timeout: 20_000 });

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** A copy of the example, beside the packed package. In Polish one key is missing and one stale. */
function copyExample() {
  const cwd = mkdtempSync(join(here, '.example-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync(join(here, '../../../examples'), cwd, { recursive: true });
  const read = (tag) => JSON.parse(readFileSync(join(cwd, `locales/${tag}.json`), 'utf8'));
  function change(tag, code, fields) {
    const catalog = read(tag);
    Object.assign(catalog[code], fields);
    writeFileSync(join(cwd, `locales/${tag}.json`), JSON.stringify(catalog, null, 2));
  }
  change('pl', SEATS, { message: '' });
  change('pl', 'label.email', { previousSource: 'Work address' });
  const run = (...args) =>
    execFileSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' });
  return { cwd, read, change, run };
}

async function startApi({ cwd }) {
  const { url, stop } = await startServer(process.execPath, ['demo.js', '--serve'], { cwd });
  onTestFinished(stop);
  const headers = { 'Accept-Language': 'pl', 'Content-Type': 'application/json' };
  return async () => {
    const response = await fetch(`${url}/sign-up`, {
      method: 'POST',
      headers,
      body: '{"seats":5}',
    });
    return (await response.json()).errors.at(-1).message;
  };
}

async function openPage(url) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 780 } });
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  await page.goto(url);
  await page.getByRole('option').first().waitFor();
  return page;
}

async function openEditor({ cwd }, language) {
  const server = spawn(process.execPath, [CLI, 'edit'], { cwd });
  onTestFinished(() => server.kill());
  const page = await openPage(/http\S+/.exec(await once(server.stdout, 'data'))[0]);
  await page.getByRole('button', { name: language }).click();
  await poll(() => page.title()).toContain(language);
  return { page, server };
}

function openOffline(project, locale) {
  project.run('export', '--locale', locale, '--format', 'html');
  return openPage(pathToFileURL(join(project.cwd, `${locale}.html`)).href);
}

const fieldOf = (page) => page.getByRole('textbox', { name: 'Translation' });
const noticeOf = (page) => poll(() => page.getByRole('alert').textContent());

/** Fills the Polish plural with the keyboard alone, by way of a fault. */
async function translateSeats(page) {
  const { keyboard } = page;
  await keyboard.press('Control+k');
  await keyboard.type('seatsLeft');
  await keyboard.press('Control+Enter');
  await keyboard.type('Zostało {pozostało}');
  expect(await page.locator('#remarks').textContent()).toContain('Write {left}');
  await expectAccessible(page);

  await keyboard.press('Control+a');
  for (const key of ['Tab', 'Tab', 'Enter']) await keyboard.press(key);
  expect(await fieldOf(page).inputValue()).toBe(
    '{left, plural, one {# …} few {# …} many {# …} other {# …}}',
  );
  await keyboard.type('wolne miejsce');
  expect(await page.locator('.sample').first().textContent()).toBe('1 wolne miejsce');
  await keyboard.press('Control+a');
  await keyboard.insertText(POLISH);
  expect(await page.locator('#remarks').textContent()).toBe('');
  expect(await page.locator('.sample').allTextContents()).toEqual([
    '1 wolne miejsce',
    '2 wolne miejsca',
    '5 wolnych miejsc',
    '1,5 wolnego miejsca',
  ]);
}

async function expectAccessible(page) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
}

it('saves a Polish plural, which the running API then answers with', async () => {
  const project = copyExample();
  const ask = await startApi(project);
  expect(await ask()).toBe('Only 3 seats are left.');
  const { page } = await openEditor(project, 'Polish');
  await translateSeats(page);
  await page.keyboard.press('Control+s');
  await noticeOf(page).toBe('Saved 1 change.');
  await poll(ask).toBe('3 wolne miejsca');
});

it('does the same through the offline file, whose draft outlives a reload', async () => {
  const project = copyExample();
  const ask = await startApi(project);
  const page = await openOffline(project, 'pl');
  await translateSeats(page);
  await page.reload();
  expect(await fieldOf(page).inputValue()).toBe(POLISH);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download' }).click(),
  ]);
  await download.saveAs(join(project.cwd, 'answer.json'));
  expect(project.run('import', 'answer.json')).toContain('locales/pl.json: 1 changed');
  await poll(ask).toBe('3 wolne miejsca');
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
  await fieldOf(page).fill('Ja oder nein?');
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
  await fieldOf(page).fill(POLISH);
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
  await fieldOf(page).fill('Tylko {left}');
  await page.keyboard.press('Control+s');
  await noticeOf(page).toContain('Not saved');
  expect(await fieldOf(page).inputValue()).toBe('Tylko {left}');
});

it('keeps the drafts of two tabs, and lets no old draft undo a later correction', async () => {
  const project = copyExample();
  const first = await openOffline(project, 'pl');
  const second = await first.context().newPage();
  await second.goto(first.url());
  await fieldOf(first).fill('Błont {left}');
  await second.getByRole('option').last().click();
  await fieldOf(second).fill('Fotele');

  project.change('pl', SEATS, { message: 'Poprawione {left}' });
  project.run('export', '--locale', 'pl', '--format', 'html');
  await first.reload();
  expect(await fieldOf(first).inputValue()).toBe('Poprawione {left}');
  await first.getByText('Błont {left}').waitFor();
  await expectAccessible(first);
  const [download] = await Promise.all([
    first.waitForEvent('download'),
    first.getByRole('button', { name: 'Download' }).click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toEqual({
    $locale: 'pl',
    'label.seats': { source: 'Seats', message: 'Fotele', replaces: 'Miejsca' },
  });
});

it('shows markup as text, and Arabic from right to left', async () => {
  const project = copyExample();
  const markup = '</script><img src=x> {left}';
  project.change('ar', SEATS, { message: markup });
  const page = await openOffline(project, 'ar');
  expect([await fieldOf(page).inputValue(), await fieldOf(page).getAttribute('dir')]).toEqual([
    markup,
    'rtl',
  ]);
  expect(await page.locator('.sample').first().textContent()).toBe('</script><img src=x> 0');
  expect(await page.locator('img').count()).toBe(0);
});

it('holds only the rows in view of 5,000 keys', async () => {
  const project = copyExample();
  const calls = Array.from(
    { length: 5000 },
    (_, n) => `defineIssue('many.k${1e4 + n}', 'Text {n, number} of ${n}');`,
  );
  writeFileSync(
    join(project.cwd, 'src/many.js'),
    `import { defineIssue } from 'valingo';${calls.join('\n')}`,
  );
  const page = await openOffline(project, 'pl');
  await page.getByRole('listbox').press('End');
  expect(await page.getByRole('heading', { level: 2 }).textContent()).toBe('many.k14999');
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
    expect.stringContaining(locale === 'pl' ? '3 translated messages, 1 fuzzy' : '5 translated'),
  ]);
});
