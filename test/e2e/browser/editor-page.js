// Opens the translator's page on a copy of the example, and works it as a translator does.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { startServer } from '../server-process.js';
import { launchChromium } from './chromium.js';

const here = import.meta.dirname;
const CLI = join(here, 'node_modules/valingo/dist/cli.js');
export const SEATS = 'booking.seatsLeft';
export const AREA = 'booking.soldOut';

export const poll = (read) => expect.poll(read, { timeout: 20_000 });

let browser;

/** Starts one browser for the tests of a file. */
export function useBrowser() {
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());
}

/** A copy of the example, beside the packed package. In Polish one key is missing and one stale. */
export function copyExample() {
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

export async function startApi({ cwd }) {
  const { url, stop } = await startServer(process.execPath, ['demo.js', '--serve'], { cwd });
  onTestFinished(stop);
  return async (language, code = SEATS, area = 'balcony') => {
    const response = await fetch(`${url}/sign-up`, {
      method: 'POST',
      headers: { 'Accept-Language': language, 'Content-Type': 'application/json' },
      body: JSON.stringify({ seats: 5, area }),
    });
    return (await response.json()).errors.find((error) => error.code === code).message;
  };
}

/** An empty tab. An uncaught error in it fails the test. */
export async function openTab(options) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 780 }, ...options });
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  return page;
}

async function openPage(url, options) {
  const page = await openTab(options);
  await page.goto(url);
  await page.getByRole('listbox').getByRole('option').first().waitFor();
  return page;
}

export async function openEditor({ cwd }, language) {
  const server = spawn(process.execPath, [CLI, 'edit'], { cwd });
  onTestFinished(() => server.kill());
  const page = await openPage(/http\S+/.exec(await once(server.stdout, 'data'))[0]);
  await page.getByRole('button', { name: language }).click();
  await poll(() => page.title()).toContain(language);
  return { page, server };
}

export function openOffline(project, locale, options) {
  project.run('export', '--locale', locale, '--format', 'html');
  return openPage(pathToFileURL(join(project.cwd, `${locale}.html`)).href, options);
}

export const fieldsOf = (page) => page.getByRole('textbox', { name: 'Translation' });
export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** What each field shows, with a chip as `[left]`. */
export const readFields = (page) =>
  fieldsOf(page).evaluateAll((fields) =>
    fields.map(({ childNodes }) =>
      Array.from(childNodes, (node) =>
        node.dataset?.name ? `[${node.textContent}]` : node.textContent,
      ).join(''),
    ),
  );

/** Opens a key with the keyboard. */
export async function openKey({ keyboard }, search) {
  await keyboard.press('Control+k');
  await keyboard.press('Control+a');
  await keyboard.type(search);
  await keyboard.press('Control+Enter');
}

/** Types into one field after another. For each `@` it presses the first placeholder's shortcut. */
export async function typeForms({ keyboard }, sentences) {
  for (const sentence of sentences) {
    for (const part of sentence.split(/(@)/).filter(Boolean))
      await (part === '@' ? keyboard.press('Control+1') : keyboard.type(part));
    await keyboard.press('Enter');
  }
}

export async function download(page) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
  return readFileSync(await file.path(), 'utf8');
}

export const noticeOf = (page) => poll(() => page.getByRole('alert').textContent());

export async function expectAccessible(page) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
}
