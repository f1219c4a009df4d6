// Files that were damaged at random, and texts that nobody thought of. FUZZ_SECONDS runs them longer.
import fc from 'fast-check';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/node/input-error';
import { createLinter } from '../../../src/tooling/check/lint/linter';
import { toFormRows } from '../../../src/tooling/exchange/formats/table/write';
import { parsePluralForms } from '../../../src/tooling/exchange/gettext/parse-plural-forms';
import { mergeFiles } from '../../../src/tooling/exchange/merge-files';
import { readTranslations } from '../../../src/tooling/exchange/read-translations';
import { toMessageFields } from '../../../src/tooling/project/message-fields';
import { openLanguage } from '../../../src/tooling/project/project';
import { readSettings, refTo } from '../../../src/tooling/project/settings';
import { createExchange } from './create-exchange';
import { toRows, toWorkbook } from './formats/workbooks';

const KEYS = {
  days: 'Wait {n, plural, one {# day} other {# days}}.',
  party: '{by, select, card {{n, plural, offset:1 =1 {You} other {You and # more}}} other {All}}',
  pay: "Pay {min, number, ::currency/EUR} for '{'name'}'.",
  word: 'Word',
};
const POLISH = {
  days: 'Za {n, plural, one {# dzień} few {# dni} many {# dni} other {# dnia}}.',
  pay: { message: "Zapłać {min} za '{'name'}'.", previousSource: 'Pay {min}.' },
};

const ANY_FORMAT = [
  ...'"\'\\{}#,;: \t\n\r\0\ufeff\uffff\u200fż😀',
  ...'__proto__ constructor toString valingo-00000000-00000000 -stale -1 1e9 pl-x und'.split(' '),
  ...Object.keys(KEYS),
];
const XML = '<a> </a> <a/> <![CDATA[ ]]> <!-- &#0; &#13; &amp; &x; xml:space="default"'.split(' ');
const SYNTAX = {
  po: 'msgctxt "a"\n|msgid "b"\n|msgid_plural ""\n|msgstr ""\n|msgstr[7] "c"\n|#~ |#. |#: |#, fuzzy\n|\\n|charset=|n/0',
  xliff: `${XML.join('|')}|<x id="1"/>|<g id="1">b</g>|<ph>{n}</ph>|<ph dataRef="d"/>|<cp hex="D800"/>|<mrk mtype="seg"/>|<target/>|<unit/>|<segment/>| restype="x-gettext-plurals"`,
  csv: 'sep=|""|","|form|code|message|fuzzy|location|n:few| text|=',
  json: '{}|[]|null|1|"$value":|"$locale":|"$record":|"message":|"source":|"replaces":|//|/*|\\u0000|\\ud800',
  xlsx: `${XML.join('|')}|<c/>|<row/>|<v>9</v>|<is/>|<f/>|<strike/>| t="s"| t="e"|ZZZ1|1048576|_x000D_|../|n:=0| text`,
};

/** Each edit deletes a few characters, and puts a word or another part of the text in their place. */
function damage(words) {
  const edit = fc.record({
    at: fc.noBias(fc.nat(1e6)),
    isAtWord: fc.boolean(),
    deleted: fc.oneof(fc.constant(0), fc.nat(60)),
    added: fc.oneof(fc.constantFrom('', ...ANY_FORMAT), fc.constantFrom(...words), fc.nat(1e6)),
  });
  return fc.array(edit, { minLength: 1, maxLength: 4 }).map(
    (edits) => (whole) =>
      edits.reduce((text, { at, isAtWord, deleted, added }) => {
        const words = [...text.matchAll(/[\p{L}\d]+/gu)];
        const word = isAtWord ? words[at % words.length] : undefined;
        const start = word?.index ?? at % (text.length + 1);
        const end = start + (word?.[0].length ?? deleted);
        const piece = typeof added === 'string' ? added : text.substr(added % text.length, 80);
        return text.slice(0, start) + piece + text.slice(end);
      }, whole),
  );
}

/** Opens the project once, so that one import takes a millisecond. */
async function setUp() {
  const app = createExchange(KEYS, POLISH, 'pl');
  const { project, units } = await openLanguage(readSettings('test', { cwd: app.cwd }, {}), 'pl');
  const linter = createLinter();
  const lint = (unit) => linter(unit, 'pl');
  const context = { catalog: project.catalogs[0], keys: project.keys, lint, overwrite: false };
  const findUnit = (code) => units.find(({ key }) => key.code === code);

  async function merge(name, content) {
    app.write(name, Buffer.from(content));
    const options = { known: ['pl'], isKey: (code) => project.keys.own.has(code) };
    const file = await readTranslations(refTo(app.cwd, name), options);
    return mergeFiles([file], units, context).outcomes;
  }

  async function expectSafe(name, content) {
    const outcomes = await merge(name, content).catch((error) => {
      if (error instanceof InputError) return [];
      throw error;
    });
    for (const [code, { kind, message }] of outcomes) {
      if (kind !== 'change') continue;
      expect(message.trim()).not.toBe('');
      expect(lint({ ...findUnit(code), message })).not.toContainEqual(
        expect.objectContaining({ severity: 'error' }),
      );
    }
    expect([Object.keys(Object.prototype), Object.keys(Object)]).toEqual([[], []]);
  }
  return { app, findUnit, merge, expectSafe };
}

const XLIFF_2 = `<xliff version="2.0" trgLang="pl"><file><unit id="pay">
  <originalData><data id="d">{min}</data></originalData>
  <segment state="final"><source>Pay <ph id="1" dataRef="d"/> for <pc id="2">it</pc>.</source>
  <target order="2">Daj <ph id="1" dataRef="d"/> <pc id="2">za to</pc>.</target></segment>
  <ignorable><source> </source></ignorable></unit></file></xliff>`;
const DOWNLOAD = JSON.stringify({
  $locale: 'pl',
  days: { source: KEYS.days, message: 'Dni: {n}', replaces: POLISH.days },
  word: { source: KEYS.word, message: 'Słowo', replaces: '' },
});

test.each([
  ['po', async (app) => [await app.send('po'), await app.send('po', { plurals: 'gettext' })]],
  ['xliff', async (app) => [await app.send('xliff'), XLIFF_2]],
  ['csv', async (app) => [await app.send('csv')]],
  ['json', async (app) => [await app.send('json'), DOWNLOAD]],
])('a damaged %s file is rejected with a cause, or gives valid messages', async (format, send) => {
  const { app, expectSafe } = await setUp();
  const files = (await send(app)).map((text) => text.replaceAll('dni', 'dób'));
  const damaged = fc
    .tuple(fc.constantFrom(...files), damage(SYNTAX[format].split('|')))
    .map(([text, edit]) => edit(text));
  await fc.assert(fc.asyncProperty(damaged, (text) => expectSafe(`pl.${format}`, text)));
});

test('a damaged workbook is rejected with a cause, or gives valid messages', async () => {
  const { app, expectSafe } = await setUp();
  const parts = unzipSync(await app.send('xlsx'));
  const names = fc.oneof(
    fc.constantFrom('xl/worksheets/sheet1.xml', 'xl/sharedStrings.xml'),
    fc.constantFrom(...Object.keys(parts), 'the archive'),
  );
  await fc.assert(
    fc.asyncProperty(names, damage(SYNTAX.xlsx.split('|')), (name, edit) => {
      const zipped = parts[name]
        ? zipSync({ ...parts, [name]: Buffer.from(edit(strFromU8(parts[name]))) }, { level: 0 })
        : Buffer.from(edit(Buffer.from(zipSync(parts)).toString('latin1')), 'latin1');
      return expectSafe('pl.xlsx', zipped);
    }),
  );
});

const sentence = fc
  .array(
    fc.constantFrom(...`za|dób| |'|''|’|#|%d|$&|<|>|\n|{n}|{n-1}|{min}|{name}|{|}`.split('|')),
    { minLength: 1, maxLength: 6 },
  )
  .map((pieces) => `Od ${pieces.join('')}`);

test.each([
  ['a row for each form', ['days', 'party']],
  ['one row', ['pay', 'word']],
])('what is typed in %s is rejected, or is exported again as it was typed', async (_, codes) => {
  const { findUnit, merge } = await setUp();
  const escapeXml = (text) => text.replace(/[&<]/g, (each) => `&#${each.charCodeAt(0)};`);
  const typed = fc.array(sentence, { minLength: 1, maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...codes), typed, async (code, texts) => {
      const unit = findUnit(code);
      const rows = toFormRows(unit, 'pl').map((row, at) => ({
        ...row,
        message: texts[at % texts.length],
      }));
      const cells = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(escapeXml))];
      const { kind, message } = (await merge('pl.xlsx', toWorkbook({ pl: toRows(cells) }))).get(
        code,
      );
      expect(['change', 'skip']).toContain(kind);
      // A lone row with a stray brace is read as ICU.
      if (kind === 'skip' || message === texts[0]) return;
      // "#" and "%d" may stand for the number.
      const hideCount = (text) => text.replace(/#|%d|\{n(-1)?\}/g, '#');
      expect(
        toMessageFields({ ...unit, message }, 'pl').fields.map(({ text }) => hideCount(text)),
      ).toEqual(rows.map((row) => hideCount(row.message)));
    }),
  );
});

test('a plural formula gives what JavaScript gives, and a damaged one never throws', () => {
  const join = (...parts) => fc.tuple(...parts).map((all) => all.join(' '));
  const any = (words) => fc.constantFrom(...words.split(' '));
  const nested = (...choices) => fc.oneof({ maxDepth: 3 }, ...choices);
  // Only conditions are joined by && and ||, where JavaScript would give an operand and C gives 1.
  const { formula } = fc.letrec((tie) => ({
    number: nested(any('n n%10 n%100 0 1 4 11'), join(tie('number'), any('+ - *'), tie('number'))),
    condition: nested(
      join(tie('number'), any('== != < <= > >='), tie('number')),
      join(any('( !('), tie('condition'), any(')')),
      join(tie('condition'), any('&& ||'), tie('condition')),
    ),
    formula: nested(
      tie('number'),
      tie('condition'),
      join(tie('condition'), any('?'), tie('formula'), any(':'), tie('formula')),
    ),
  }));
  fc.assert(
    fc.property(formula, fc.nat(200), damage([...'n()?:!%/-=&|']), (text, n, edit) => {
      const header = `nplurals=2; plural=${text};`;
      fc.pre(header.length < 600);
      expect(parsePluralForms(header)(n)).toBe(Number(new Function('n', `return ${text}`)(n)));
      expect(parsePluralForms(edit(header))?.(n) ?? 0).toBeTypeOf('number');
    }),
  );
});
