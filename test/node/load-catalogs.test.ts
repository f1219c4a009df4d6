import { pathToFileURL } from 'node:url';
import iconv from 'iconv-lite';
import { loadCatalogs } from 'valingo/node';
import { expect, test } from 'vitest';
import { createProject } from '../project';

const load = (files) => loadCatalogs(createProject(files).cwd);
const clean = '{\n  "a": "„Größe“ 5 €"\n}\n';

test.each([
  ['a BOM', `\ufeff${clean}`],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  ['a trailing comma and comments', '// top\n{ /* a */ "a": "„Größe“ 5 €", }'],
  ['UTF-16 LE', iconv.encode(clean, 'utf16le', { addBOM: true })],
  ['UTF-16 BE', iconv.encode(clean, 'utf16be', { addBOM: true })],
  ['UTF-16 with no BOM', iconv.encode(clean, 'utf16le')],
  ['Windows-1252', iconv.encode(clean, 'windows-1252')],
])('a German file with %s loads as the clean one', async (_, content) => {
  expect(await load({ 'de.json': content })).toEqual({ de: { a: '„Größe“ 5 €' } });
});

test('names may be in any case, and stray files are passed over', async () => {
  const strays = [
    'README.md',
    'de.json.bak',
    '.de.json',
    'de copy.json',
    'de_backup.json',
    'de-copy.json',
    'tmp.json',
    'bak.json',
    'src.json',
    'nav.json',
    'min.json',
    'new.json',
    'package.json',
    'fr.json/x',
  ];
  const project = createProject({
    'PT_br.JSON': {},
    'zh-hant.jsonc': {},
    ...Object.fromEntries(strays.map((name) => [name, 'not JSON'])),
  });
  expect(await loadCatalogs(pathToFileURL(project.cwd))).toEqual({ 'pt-BR': {}, 'zh-Hant': {} });
});

test.each([
  [
    'a missing quote',
    { 'de.json': '{\n  "a": "b,\n  "c": "d"\n}' },
    /de\.json:2:8: not valid JSON: a closing double quote/,
  ],
  [
    'a missing comma',
    { 'de.json': '{\n  "a": "b"\n  "c": "d"\n}' },
    /de\.json:3:3: .* a comma is missing/,
  ],
  [
    'a key twice',
    { 'de.json': '{\n"a": "1",\n\n"a": "2"}' },
    '"a" appears twice, on lines 2 and 4',
  ],
  [
    'a key both nested and dotted',
    { 'de.json': '{\n"a.b": "1",\n"a": { "b": "2" }}' },
    '"a.b" appears twice, on lines 2 and 3',
  ],
  [
    'two files for a language',
    { 'pt_BR.json': {}, 'pt-BR.json': {} },
    'is a second file for pt-BR',
  ],
  ['a blank file', { 'de.json': '' }, 'is empty'],
  ['a list', { 'de.json': '[]' }, 'must be an object'],
  [
    'a code page that is uncertain',
    { 'pl.json': iconv.encode('{\n"a": "znaków ś"}', 'windows-1250') },
    /pl\.json:2:11: this is not UTF-8.*Windows-1250/,
  ],
  ['Mac Roman', { 'de.json': iconv.encode('{"a": "Größe"}', 'macintosh') }, 'Mac Roman'],
  [
    'mixed encodings',
    { 'de.json': Buffer.concat([Buffer.from('{"a": "ä'), Buffer.from('ä"}', 'latin1')]) },
    'a mix of encodings',
  ],
  [
    'Spanish in Mac Roman',
    { 'es.json': iconv.encode('{"a": "Contraseña"}', 'macintosh') },
    'Mac Roman',
  ],
  [
    'Spanish in a DOS code page',
    { 'es.json': iconv.encode('{"a": "Contraseña"}', 'cp850') },
    'DOS',
  ],
  ['Italian in Mac Roman', { 'it.json': iconv.encode('{"a": "Città"}', 'macintosh') }, 'Mac Roman'],
  ['UTF-32', { 'de.json': iconv.encode('{}', 'utf32le', { addBOM: true }) }, 'UTF-32'],
  [
    '33 levels',
    { 'de.json': `${'{"a":'.repeat(33)}1${'}'.repeat(33)}` },
    'deeper than the limit of 32',
  ],
  ['a million levels', { 'de.json': '{"a":'.repeat(1e6) }, 'deeper than the limit of 32'],
  ['over 20 MB', { 'de.json': Buffer.alloc(21 * 1024 ** 2, ' ') }, 'limit of 20 MB'],
])('%s is refused with the cause', async (_, files, cause) => {
  await expect(load(files)).rejects.toThrow(cause);
});

test('a folder that does not exist is named', async () => {
  await expect(loadCatalogs('no/such')).rejects.toThrow(
    'no/such: cannot be read: it does not exist.',
  );
});
