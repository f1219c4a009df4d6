import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGES } from './pages';

const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' });
const anchorsOf = (file) =>
  Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('every link in %s leads somewhere', (file) => {
  const links = Array.from(
    readFileSync(file, 'utf8').matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g),
  );
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(file), path) : file;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the example answers in six languages, and echoes no password', () => {
  const [, ...answers] = node('examples/demo.js').split('\n\n');
  expect(answers.map((answer) => answer.slice(0, 6))).toEqual([
    'en 422',
    'de 422',
    'fr 422',
    'pl 422',
    'ja 422',
    'ar 422',
  ]);
  expect(answers[3]).toContain(
    'Hasło: Wpisz co najmniej 12 znaków.\n  Miejsca: Zostały tylko 3 miejsca.',
  );
  expect(answers.join()).not.toContain('hunter2');
});
