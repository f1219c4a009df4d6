import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { buildSync } from 'esbuild';
import * as v from 'valibot';
import { createLocalizer, toProblem } from 'valingo';
import shipped from 'valingo/locales';
import { fromValibot } from 'valingo/valibot';
import { expect, it, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.js';

const Guest = v.object({ name: v.pipe(v.string(), v.minLength(5)), email: v.string() });
const localizer = createLocalizer({ catalogs: shipped });

const HTML = `<!doctype html>
<meta charset="utf-8">
<form><input name="name" aria-label="Name"><button>Send</button></form>
<select aria-label="Language"><option>de<option>fr<option>en</select>
<ul></ul>
<script type="module" src="/page.js"></script>`;

async function serve() {
  const { outputFiles } = buildSync({
    entryPoints: [`${import.meta.dirname}/switch-language.page.js`],
    bundle: true,
    format: 'esm',
    write: false,
  });
  const server = createServer(async (request, response) => {
    // The browser runtime must need neither eval nor anything from elsewhere.
    response.setHeader('content-security-policy', "default-src 'self'");
    if (request.method === 'POST') {
      const issues = fromValibot(v.safeParse(Guest, await json(request)).issues);
      const problem = toProblem(issues, { locale: request.headers['accept-language'], localizer });
      response.writeHead(problem.status).end(JSON.stringify(problem));
    } else if (request.url === '/page.js') {
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(outputFiles[0].text);
    } else {
      response.writeHead(200, { 'content-type': 'text/html' }).end(HTML);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

it('switches the language of the server’s errors without asking again', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ locale: 'de-DE' });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error));
  await page.goto(await serve());
  const requests = [];
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  const messages = page.getByRole('listitem');

  await page.getByLabel('Name').fill('Al');
  await page.getByRole('button').click();
  await messages.first().waitFor();
  expect(await messages.allTextContents()).toEqual([
    'Geben Sie mindestens 5 Zeichen ein.',
    'Füllen Sie dieses Feld aus.',
  ]);

  await page.getByLabel('Language').selectOption('fr');
  expect(await messages.allTextContents()).toEqual([
    'Saisissez au moins 5 caractères.',
    'Renseignez ce champ.',
  ]);

  await page.getByLabel('Language').selectOption('en');
  expect(await messages.allTextContents()).toEqual([
    'Enter at least 5 characters.',
    'Fill in this field.',
  ]);
  expect(requests).toEqual(['/guests']);
  expect(faults).toEqual([]);
});
