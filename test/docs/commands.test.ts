// Runs the `valingo` commands of each page, in order, in a small app.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { exportCatalog } from 'valingo/tools';
import { expect, test } from 'vitest';
import { CLI, createProject, defining } from '../project';
import { PAGES, readBlocks } from './pages';

const APP = {
  'package.json': { type: 'module', dependencies: { express: '5', valingo: '*', zod: '4' } },
  'src/issues.js': defining({ 'booking.closed': 'Bookings are closed.' }),
  'src/account.js': `import { z } from 'zod';
    export const Account = z.object({ name: z.string().min(1, 'Name is required') });`,
};
const TRANSLATIONS = {
  de: { 'booking.closed': 'Buchungen sind geschlossen.', 'Name is required': 'Name fehlt' },
  pl: { 'booking.closed': 'Rezerwacje są zamknięte.', 'Name is required': 'Podaj imię' },
};

/** The arguments of each command in a shell block, or in the scripts of a package.json. */
function listCommands({ language, code }) {
  const scripts = language === 'json' ? Object.values(JSON.parse(code).scripts ?? {}) : [];
  const text = language === 'sh' ? code.replaceAll('\\\n', ' ') : scripts.join('\n');
  return Array.from(text.matchAll(/(?:^|&& ) *(?:npx )?valingo ([^\n#&|>]+)/gm), ([, line]) =>
    line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', '')),
  );
}

/** Fills in the catalogs, and gives a function that puts them back. */
function translate(project) {
  const files = Object.entries(TRANSLATIONS).map(([locale, messages]) => {
    const file = `locales/${locale}.json`;
    const before = project.read(file);
    const entries = JSON.parse(before);
    for (const [code, message] of Object.entries(messages)) entries[code].message = message;
    project.write(file, entries);
    return [file, before];
  });
  return () => {
    for (const [file, before] of files) project.write(file, before);
  };
}

/** Writes what a translator sends back: a file of this name, or one for each language if it has a `*`. */
async function receive(project, name) {
  const restore = translate(project);
  for (const locale of Object.keys(TRANSLATIONS)) {
    const out = name.replace('*', locale);
    if (out.split(/\W/).includes(locale)) await exportCatalog({ cwd: project.cwd, locale, out });
  }
  restore();
}

async function fetchEditor({ cwd }, args) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd, stdio: ['ignore', 'pipe', 2] });
  try {
    for await (const line of createInterface(child.stdout))
      return await (await fetch(line.replace('Open ', ''))).text();
  } finally {
    child.kill();
  }
}

const pages = PAGES.map((page) => [page, readBlocks(page).flatMap(listCommands)]).filter(
  ([, commands]) => commands.length > 0,
);

test('the pages show every command', () => {
  const names = pages.flatMap(([, commands]) => commands.map(([name]) => name));
  expect(new Set(names)).toEqual(new Set(['init', 'extract', 'edit', 'export', 'import', 'check']));
});

test.each(pages)('the commands of %s succeed', async (_, commands) => {
  const project = createProject(APP);
  const setUp = commands[0][0] === 'init' ? [] : [['init', '--locales', 'de,pl']];
  for (const args of [...setUp, ...commands]) {
    const [name, operand] = args;
    if (name === 'edit') {
      expect(await fetchEditor(project, args)).toContain('"locales":["de","pl"]');
      continue;
    }
    if (name === 'import') await receive(project, operand);
    if (name === 'check') translate(project);
    const { status, stdout, stderr } = project.run(...args);
    expect(status, `valingo ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
    if (name === 'import') expect(stdout).toMatch(/: 2 (changed|would change), 0 skipped/);
  }
});
