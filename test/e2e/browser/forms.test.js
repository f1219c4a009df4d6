import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import shipped from 'valingo/locales';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { openTab, poll, useBrowser } from './editor-page.js';
import { FORMS, OWN, writeApp } from './forms-app.js';

const ENGLISH = {
  required: 'Fill in this field.',
  email: 'Enter an email address like name@example.com.',
  taken: 'This is already in use. Choose a different one.',
};
const GERMAN = {
  // The app's wording for the field `name`, which needs the path.
  required: 'Wie heißen Sie?',
  email: 'Geben Sie eine E-Mail-Adresse wie name@example.com ein.',
  taken: 'Dieser Wert ist bereits vergeben. Wählen Sie einen anderen.',
};
const POLISH = {
  required: 'Wypełnij to pole.',
  email: 'Wpisz adres e-mail, np. name@example.com.',
};

const { root, files } = writeApp();
// A regional catalog holds only what differs from its parent.
const findSample = (tag) => shipped[tag].required ?? Object.values(shipped[tag])[0];
let api;

useBrowser();
beforeAll(async () => {
  api = (await import(join(root, 'api.ts'))).app.listen(0, '127.0.0.1');
  await once(api, 'listening');
});
afterAll(() => {
  api?.close();
  rmSync(root, { recursive: true });
});

function configureVite() {
  const proxy = { '/parties': `http://127.0.0.1:${api.address().port}` };
  const server = { host: '127.0.0.1', port: 0, proxy };
  const cacheDir = join(root, 'node_modules/.vite');
  return { root, cacheDir, configFile: false, logLevel: 'error', server, preview: server };
}

const SERVERS = {
  build: () => build(configureVite()).then(() => preview(configureVite())),
  'dev server': async () => (await createServer(configureVite())).listen(),
};

it('has snippets that compile in strict mode', () => {
  const program = ts.createProgram(files, {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  });
  const errors = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}));
  expect(errors).toBe('');
});

describe.each(Object.keys(SERVERS))('under Vite’s %s', (mode) => {
  let vite;
  beforeAll(async () => {
    vite = await SERVERS[mode]();
  });
  afterAll(() => vite?.close());

  async function open(library) {
    const page = await openTab();
    const requests = [];
    page.on('request', (request) => requests.push(request));
    await page.goto(`${vite.resolvedUrls.local[0]}?${library}`);
    await page.getByRole('button').waitFor();
    return {
      page,
      requests,
      errors: () => poll(() => page.locator('[role=alert]').allTextContents()),
      /** Holds back the next request to the API, and gives its route. */
      holdRequest: () => new Promise((resolve) => page.route('**/parties', resolve, { times: 1 })),
      async choose(tag) {
        await page.getByRole('combobox').selectOption(tag);
        await page.locator(`html[lang=${tag}]`).waitFor();
      },
      async send(...values) {
        for (const [index, value] of values.entries())
          await page.getByRole('textbox').nth(index).fill(value);
        await page.getByRole('button').click();
      },
    };
  }

  // The modes do not depend on how the files are served.
  describe.each(mode === 'build' ? FORMS : FORMS.slice(0, 2))('%s', (library) => {
    it('rewrites the errors on screen before a submit, and adds none', async () => {
      const { page, choose, errors } = await open(library);
      const waitsForSubmit = /(form|onSubmit)$/.test(library);
      await page.getByLabel('Guest 1').fill('bo@');
      await page.getByLabel('Guest 1').blur();
      await errors().toEqual(['', waitsForSubmit ? '' : ENGLISH.email, '']);
      for (const [tag, { email }] of Object.entries({ 'de-AT': GERMAN, pl: POLISH, en: ENGLISH })) {
        await choose(tag);
        await errors().toEqual(['', waitsForSubmit ? '' : email, '']);
      }
    });

    it('shows the schema’s errors after a submit, and rewrites them in a new language', async () => {
      const { choose, send, errors } = await open(library);
      await choose('pl');
      await errors().toEqual(['', '', '']);
      await send('', 'bo@example.com', 'cy@');
      await errors().toEqual([POLISH.required, '', POLISH.email]);
      await choose('de-AT');
      await errors().toEqual([GERMAN.required, '', GERMAN.email]);
    });
  });

  describe.each(['react-hook-form', 'tanstack-form'])('%s', (library) => {
    it('shows the API’s errors on their list items, and rewrites them with no request', async () => {
      const { page, requests, choose, send, errors } = await open(library);
      await send('Bo', 'bo@example.com', 'ada@example.com');
      await errors().toEqual(['', '', ENGLISH.taken]);
      await page.getByLabel('Name').fill('');
      await choose('de-AT');
      await errors().toEqual([GERMAN.required, '', GERMAN.taken]);
      expect(requests.filter((request) => request.method() === 'POST')).toHaveLength(1);

      await page.getByLabel('Gast 2').fill('cy@example.com');
      await choose('en');
      await errors().toEqual([ENGLISH.required, '', '']);
      await send('Bo', 'ada@example.com');
      await errors().toEqual(['', ENGLISH.taken, '']);
    });

    it('does not bring back the API’s old error during a new request', async () => {
      const { holdRequest, send, errors } = await open(library);
      await send('Bo', 'bo@example.com', 'ada@example.com');
      await errors().toEqual(['', '', ENGLISH.taken]);
      const held = holdRequest();
      await send('Bo', 'ada@example.com', 'cy@example.com');
      const route = await held;
      await errors().toEqual(['', '', '']);
      await route.continue();
      await errors().toEqual(['', ENGLISH.taken, '']);
    });

    it('ignores the answer to an earlier request that arrives late', async () => {
      const { page, holdRequest, choose, send, errors } = await open(library);
      const held = holdRequest();
      await send('Bo', 'bo@example.com', 'ada@example.com');
      const route = await held;
      await send('Bo', 'ada@example.com', 'cy@example.com');
      await errors().toEqual(['', ENGLISH.taken, '']);
      await Promise.all([page.waitForEvent('requestfinished'), route.continue()]);
      await choose('de-AT');
      await errors().toEqual(['', GERMAN.taken, '']);
    });

    it('translates the labels, with the position of each guest', async () => {
      const { page, choose } = await open(library);
      const labels = () => poll(() => page.locator('label').allTextContents());
      await labels().toEqual(['Name ', 'Guest 1 ', 'Guest 2 ']);
      await choose('de-AT');
      await labels().toEqual(['Ihr Name ', 'Gast 1 ', 'Gast 2 ']);
    });

    it('gives an error its own direction and language', async () => {
      const { page, choose, send, errors } = await open(library);
      const read = (node) => [node.lang, getComputedStyle(node).direction];
      const error = () => poll(() => page.getByRole('alert').last().evaluate(read));
      await choose('ar');
      await send('Bo', 'bo@example.com', 'cy@');
      expect(await page.locator('html').evaluate(read)).toEqual(['ar', 'rtl']);
      await page.locator('html').evaluate((node) => Object.assign(node, { dir: 'ltr' }));
      await error().toEqual(['ar', 'rtl']);

      // No catalog has Zulu.
      await choose('zu');
      await send('Bo', 'bo@example.com', 'ada@example.com');
      await errors().toEqual(['', '', ENGLISH.taken]);
      await error().toEqual(['en', 'ltr']);
    });

    it.each([
      ['a shipped catalog', 'pl'],
      ['the app’s catalog', 'de-AT'],
    ])('keeps the language if %s cannot be fetched', async (_, tag) => {
      const { page, choose, send, errors } = await open(library);
      await page.route(/\/(pl|de)[-.]/, async (route) => {
        const response = await route.fetch();
        const isBroken = tag === 'pl' || (await response.text()).includes(OWN.de['label.name']);
        await (isBroken ? route.abort() : route.fulfill({ response }));
      });
      await page.getByRole('combobox').selectOption(tag);
      await page.getByRole('status').waitFor();
      await send('', 'bo@example.com', 'cy@example.com');
      await errors().toEqual([ENGLISH.required, '', '']);
      await choose('ar');
      expect(await page.getByRole('status').count()).toBe(0);
    });
  });

  it('fetches the chosen language and no other', async () => {
    const { requests, choose } = await open('react-hook-form');
    async function findFetchedLanguages() {
      const scripts = requests.filter((request) => request.resourceType() === 'script');
      const texts = await Promise.all(scripts.map(async (each) => (await each.response()).text()));
      const isFetched = (sample) => texts.some((text) => text.includes(sample));
      return {
        shipped: Object.keys(shipped).filter((tag) => tag !== 'en' && isFetched(findSample(tag))),
        own: Object.keys(OWN).filter((tag) => isFetched(OWN[tag]['label.name'])),
      };
    }
    expect(await findFetchedLanguages()).toEqual({ shipped: [], own: [] });
    await choose('de-AT');
    expect(await findFetchedLanguages()).toEqual({ shipped: ['de'], own: ['de'] });
  });

  it('keeps the last choice when an earlier language arrives late', async () => {
    const { page, choose, send, errors } = await open('tanstack-form');
    const held = new Promise((resolve) => page.route(/\/pl-[^/]*\.js/, resolve));
    await page.getByRole('combobox').selectOption('pl');
    const route = await held;
    await choose('de-AT');
    await route.continue();
    await page.evaluate(`import(${JSON.stringify(route.request().url())}).then(() => {})`);
    await send('', 'bo@example.com', 'cy@example.com');
    await errors().toEqual([GERMAN.required, '', '']);
  });
});
