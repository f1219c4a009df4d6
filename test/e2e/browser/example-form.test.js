import { expect, it, onTestFinished } from 'vitest';
import { startServer } from '../server-process.js';
import { copyExample, expectAccessible, openTab, poll, useBrowser } from './editor-page.js';

const VALID = { name: 'Bo', email: 'bo@example.com', password: 'a long password' };

useBrowser();

async function openForm(options) {
  const { cwd } = copyExample();
  const { url, stop } = await startServer(process.execPath, ['demo.js', '--serve'], { cwd });
  onTestFinished(stop);
  const page = await openTab(options);
  await page.goto(url);
  async function send(values) {
    for (const [name, value] of Object.entries(values)) await page.locator(`#${name}`).fill(value);
    await page.getByRole('button').click();
  }
  const read = (selector) => poll(() => page.locator(selector).allTextContents());
  return { page, send, read, stop };
}

it('starts in the browser’s language, and lists errors that link to their fields', async () => {
  const { page, send, read } = await openForm({ locale: 'de-CH' });
  await page.getByLabel('Sitzbereich').selectOption({ label: 'Balkon' });
  await send({ ...VALID, name: ' ', seats: '5' });
  await read('#summary:focus a').toEqual([
    'Name: Füllen Sie dieses Feld aus.',
    'Plätze: Es sind nur noch 3 Plätze frei.',
    'Sitzbereich: Der Balkon ist am 15. Januar 2030 ausverkauft.',
  ]);
  await page.getByRole('link', { name: 'Plätze' }).click();
  await read('#seats[aria-invalid=true]:focus + .error').toEqual([
    'Es sind nur noch 3 Plätze frei.',
  ]);
  await expectAccessible(page);
});

it('rewrites the API’s error in a new language, and fits a phone from right to left', async () => {
  const { page, send, read } = await openForm({ viewport: { width: 320, height: 640 } });
  await send({ ...VALID, email: 'ada@example.com' });
  await read('#summary a').toEqual([
    'Email address: This is already in use. Choose a different one.',
  ]);
  await page.getByLabel('Language').selectOption('pl');
  await read('#summary a').toEqual(['Adres e-mail: Ta wartość jest już zajęta. Wybierz inną.']);
  await send({ seats: '5' });
  await page.getByLabel('Język').selectOption('ar');
  await read('#summary a').toEqual(['المقاعد: لم يتبقَّ سوى 3 مقاعد.']);
  expect(await page.locator('html').evaluate(({ dir, scrollWidth }) => [dir, scrollWidth])).toEqual(
    ['rtl', 320],
  );
  await expectAccessible(page);
});

it('greets a new user by name, as text, and clears the errors', async () => {
  const { page, send, read } = await openForm();
  await send({ ...VALID, seats: '' });
  await read('#summary a').toEqual(['Seats: Fill in this field.']);
  await send({ name: '<img src=x> $&', seats: '1' });
  await read('#status').toEqual(['Your seats are booked, <img src=x> $&.']);
  expect(await page.locator('img, #summary:visible, [aria-invalid=true]').count()).toBe(0);
});

it('says that a request failed when the server is gone, and keeps the input and the language', async () => {
  const { page, send, read, stop } = await openForm();
  await page.getByRole('button').waitFor();
  await stop();
  await send(VALID);
  await read('#status').toEqual(['The request failed. Try again.']);
  await page.getByLabel('Language').selectOption('fr');
  await poll(() => page.getByLabel('Language').inputValue()).toBe('en');
  expect(await page.getByLabel('Name').inputValue()).toBe('Bo');
});
