// Follows docs/existing-app.md with an app that was written without valingo.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createProject, ROOT } from '../project';
import { TRANSLATIONS } from './translations';

const SOURCE = join(import.meta.dirname, 'hotel/src');
const GUIDE = readFileSync(join(ROOT, 'docs/existing-app.md'), 'utf8');

const stay = { room: 'single', nights: 2, arrival: '2030-01-15' };
const guest = { name: 'Ada', age: 30 };
const review = {
  body: 'See http',
  stars: 6,
  trip: 'work',
  email: 'ada',
  tags: ['a', 'a'],
  photo: 'a.png',
  company: [],
  from: 2,
  to: 1,
};

/** Together they break every rule that has a text. */
const REQUESTS = [
  [
    'accounts',
    {
      firstName: ' ',
      lastName: '',
      email: 'ada',
      password: 'hunter',
      repeat: '',
      phone: '030',
      greeting: 'Hi',
      terms: false,
    },
  ],
  [
    'bookings',
    {
      room: 'suite',
      nights: 1.5,
      arrival: 'soon',
      guests: [{ name: 'A' }, { ...guest, age: 'old' }],
    },
  ],
  [
    'bookings',
    { ...stay, nights: 30, guests: [guest, guest, guest], notes: 'A very long note', promo: 'GO' },
  ],
  ['bookings', { ...stay, guests: [guest, guest] }],
  [
    'payments',
    {
      number: '1',
      code: 1,
      year: 2020,
      amount: 0,
      currency: 'USD',
      iban: '1',
      receipt: 'x',
      pin: 1,
    },
  ],
  ['reviews', { ...review, title: 1, trip: 'cruise' }],
  ['reviews', { ...review, title: '' }],
];

/** What the translations with ICU syntax read as. */
const RENDERED = {
  'Use at least 10 characters': ['Mindestens 10 Zeichen', 'Co najmniej 10 znaków'],
  'The greeting needs {name}': ['Die Anrede braucht {name}', 'Powitanie wymaga {name}'],
  'That stay is too long': ['Höchstens 28 Nächte', 'Ten pobyt jest za długi'],
  'Promo codes start with STAY': [
    'Aktionscodes beginnen mit STAY',
    'Kody promocyjne zaczynają się od STAY',
  ],
};

function createHotel() {
  const dependencies = { express: '^5', valibot: '^1', valingo: '*', zod: '^4' };
  const project = createProject({ 'package.json': { type: 'module', dependencies } }).link();
  for (const name of ['express', 'valibot', 'zod']) {
    symlinkSync(join(ROOT, 'node_modules', name), project.path(`node_modules/${name}`), 'junction');
  }
  cpSync(SOURCE, project.path('src'), { recursive: true });
  return project;
}

async function serve({ cwd }) {
  const child = spawn(process.execPath, ['src/app.js'], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => child.kill());
  const port = Number(await once(child.stdout, 'data'));
  return async (language) => {
    const headers = { 'Content-Type': 'application/json', 'Accept-Language': language };
    const errors = [];
    for (const [route, body] of REQUESTS) {
      const response = await fetch(`http://127.0.0.1:${port}/${route}`, {
        method: 'POST',
        headers,
        body: JSON.stringify(body),
      });
      expect(response.status).toBe(422);
      errors.push(...(await response.json()).errors);
    }
    return errors;
  };
}

test('an app with 40 inline messages answers in German and Polish, with its schemas unchanged', async () => {
  const project = createHotel();
  const texts = TRANSLATIONS.map(([text]) => text).sort();
  expect(texts).toHaveLength(40);

  expect(GUIDE).toContain('npx valingo init --locales de,pl');
  const { status, stdout } = project.run('init', '--locales', 'de,pl');
  expect(status).toBe(0);
  const [setUp, before, after] = stdout
    .split(/^\d\. /m)
    .slice(1)
    .map((step) => step.match(/^ {4}.*/gm).map((line) => line.trim()));
  for (const line of [...setUp, ...before, ...after]) expect(GUIDE).toContain(line);
  project.write(
    'src/app.js',
    `${setUp.join('\n')}\n${project.read('src/app.js')}`
      .replace('app.use(express.json());', `${before.join('\n')}\n$&`)
      .replace('const server =', `${after.join('\n')}\n$&`),
  );

  expect(project.run('check', '--strict').status).toBe(1);
  for (const [index, locale] of ['de', 'pl'].entries()) {
    const catalog = project.json(`locales/${locale}.json`);
    expect(Object.keys(catalog).sort()).toEqual(texts);
    for (const [text, ...messages] of TRANSLATIONS) catalog[text].message = messages[index];
    project.write(`locales/${locale}.json`, catalog);
  }
  const english = project.json('locales/en.json');
  english['errors.guest_name'].message = 'Name the guest';
  project.write('locales/en.json', english);
  expect(project.run('check', '--strict')).toMatchObject({ status: 0 });
  expect(project.run('extract', '--check')).toMatchObject({ status: 0 });

  const ask = await serve(project);
  for (const [index, locale] of ['de', 'pl'].entries()) {
    const errors = await ask(locale);
    expect(Object.fromEntries(errors.map(({ source, message }) => [source, message]))).toEqual(
      Object.fromEntries(
        TRANSLATIONS.map(([text, ...messages]) => [text, (RENDERED[text] ?? messages)[index]]),
      ),
    );
    expect(new Set(errors.map(({ usedLanguage }) => usedLanguage))).toEqual(new Set([locale]));
    expect(JSON.stringify(errors)).not.toContain('hunter');
  }
  expect(new Set((await ask('en')).map(({ message }) => message))).toEqual(
    new Set(texts.map((text) => english[text].message || text)),
  );

  for (const name of readdirSync(join(SOURCE, 'schemas'))) {
    expect(project.read(`src/schemas/${name}`)).toBe(
      readFileSync(join(SOURCE, 'schemas', name), 'utf8'),
    );
  }
});
