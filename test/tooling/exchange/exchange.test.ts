import fc from 'fast-check';
import iconv from 'iconv-lite';
import { exportCatalog, importCatalog } from 'valingo/tools';
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../../src/tooling/exchange/formats/index';
import { json as jsonFormat } from '../../../src/tooling/exchange/formats/json';
import { createProject, defining } from '../../project';

const SOURCE = `${defining({ b: 'B', c: 'New' })}defineIssue('a', '{n} left', { description: 'Beside the picker', params: { n: 'Seats' } })`;
const CATALOG = {
  a: { source: '{n} left', message: 'Noch {n}' },
  b: { source: 'B', message: '' },
  c: { source: 'New', previousSource: 'Old', message: 'Alt' },
};
const setUp = (catalog = CATALOG) =>
  createProject({ 'src/a.ts': SOURCE, 'locales/de.json': catalog });
const exported = async (format) =>
  (await exportCatalog({ cwd: setUp().cwd, locale: 'de', format })).text;

async function take(file, content, options = {}, catalog = CATALOG) {
  const project = setUp(catalog);
  project.write(file, content);
  const result = await importCatalog({ cwd: project.cwd, file, ...options });
  return { ...result, catalog: project.json('locales/de.json') };
}

describe('export', () => {
  test('PO has notes, and stale as fuzzy', async () => {
    const text = await exported('po');
    expect(text).toContain(
      '#. Beside the picker\n#. {n}: Seats\nmsgctxt "a"\nmsgid "{n} left"\nmsgstr "Noch {n}"',
    );
    expect(text).toContain('#, fuzzy\n#| msgid "Old"\nmsgctxt "c"');
  });

  test('XLIFF has notes, and stale as a review state', async () => {
    const text = await exported('xliff');
    expect(text).toContain('<note>Beside the picker</note>');
    expect(text).toContain('<target state="needs-review-translation">Alt</target>');
  });

  test('CSV has a BOM, and a formula stays text', async () => {
    const project = setUp({ b: '=1+1' });
    const { text } = await exportCatalog({ cwd: project.cwd, locale: 'de', out: 'de.csv' });
    expect(text).toMatch(/^\ufeff"code","source","message"/);
    expect(project.read('de.csv')).toContain(`"b","B","'=1+1"`);
  });

  test('the page holds a translation as text', async () => {
    const { text } = await exportCatalog({
      cwd: setUp({ b: '</script><!--' }).cwd,
      locale: 'de',
      format: 'html',
    });
    expect(text.match(/<\/script>|<!--/g)).toEqual(['</script>', '</script>']);
  });

  test('it never overwrites a catalog', async () => {
    await expect(
      exportCatalog({ cwd: setUp().cwd, locale: 'de', format: 'po', out: 'locales/de.json' }),
    ).rejects.toThrow('would overwrite');
  });
});

describe.each(['po', 'xliff', 'csv'])('%s', (format) => {
  test('comes back with no change', async () => {
    expect(await take(`file.${format}`, await exported(format))).toMatchObject({
      ok: true,
      changed: [],
      skipped: [],
      unchanged: 2,
      catalog: CATALOG,
    });
  });

  test('carries any text there and back', async () => {
    const { write, read } = await FORMATS[format]();
    const unit = fc.constantFrom(
      ...`a =+-@'"\\,;\t\n<>&#{}%|é😀\u2028`,
      ']]>',
      '&amp;',
      '\\n',
      'x'.repeat(70),
    );
    const text = fc.string({ unit, minLength: 1 }).filter((each) => each.trim() !== '');
    const row = fc.record({
      code: fc.stringMatching(/^[-\w][\w.@*"\\-]*$/),
      source: text,
      message: text,
      previousSource: fc.option(text, { nil: undefined }),
    });
    fc.assert(
      fc.property(
        fc.uniqueArray(row, { selector: ({ code }) => code, minLength: 1, maxLength: 4 }),
        text,
        (rows, description) => {
          const units = rows.map(({ code, source, ...rest }) => ({
            key: { code, message: source, language: 'en', params: {}, description },
            ...rest,
          }));
          const { locale, translations } = read(
            write(units, 'pt-BR').replace(/^\ufeff/, ''),
            'file',
          );
          expect(locale.replace('_', '-')).toBe('pt-BR');
          const back = translations.map(({ code, source, message, stale, previousSource }) => ({
            code,
            source,
            message,
            previousSource: stale ? previousSource : undefined,
          }));
          expect(new Set(back)).toEqual(new Set(rows.map((each) => ({ ...each }))));
        },
      ),
    );
  });
});

test.each(['po', 'xliff', 'csv', 'json'])(
  'a damaged %s file is read or refused, and never crashes',
  async (format) => {
    const read = format === 'json' ? jsonFormat.read : (await FORMATS[format]()).read;
    const whole = format === 'json' ? JSON.stringify(CATALOG) : await exported(format);
    const cut = fc.tuple(
      fc.nat(whole.length),
      fc.nat(30),
      fc.string({ unit: fc.constantFrom(...'"<>/\\\n,;#{}&a '), maxLength: 3 }),
    );
    fc.assert(
      fc.property(fc.array(cut, { maxLength: 4 }), (cuts) => {
        const text = cuts.reduce(
          (each, [at, length, insert]) => each.slice(0, at) + insert + each.slice(at + length),
          whole,
        );
        try {
          for (const { code, message } of read(text, 'file').translations)
            expect([typeof code, typeof message]).toEqual(['string', 'string']);
        } catch (error) {
          if (error.name !== 'InputError') throw error;
        }
      }),
    );
  },
);

describe('import', () => {
  test('lets no empty, broken, unknown or doubled message in, and says so', async () => {
    const { ok, skipped, catalog } = await take(
      'de.csv',
      'code,message\na,Noch {zahl}\nc,\nz,Z\nb,1\nb,2',
    );
    expect(skipped.map(({ code, reason }) => `${code} ${reason}`)).toEqual([
      'a broken',
      'c empty',
      'z unknown',
      'b duplicate',
    ]);
    expect({ ok, catalog }).toEqual({ ok: false, catalog: CATALOG });
  });

  test('marks as stale what was translated from an older source, also in a file of strings', async () => {
    const file = 'code,source,message\nb,Older,Älter\nc,New,Neu';
    const stale = { source: 'B', previousSource: 'Older', message: 'Älter' };
    expect((await take('de.csv', file)).catalog).toMatchObject({
      b: stale,
      c: { source: 'New', message: 'Neu' },
    });
    expect((await take('de.csv', file)).catalog.c).not.toHaveProperty('previousSource');
    expect((await take('de.csv', file, {}, { b: '', c: '' })).catalog).toEqual({
      b: stale,
      c: 'Neu',
    });
  });

  test('lets neither an older source’s text nor a copy of the source replace a fresh translation', async () => {
    const older = await take('de.bak.csv', 'code,source,message\na,{n} free,Frei {n}');
    expect(older).toMatchObject({
      ok: true,
      locale: 'de',
      skipped: [{ reason: 'outdated' }],
      catalog: CATALOG,
    });
    const copy = await take(
      'de.xlf',
      '<xliff><trans-unit id="a"><source>{n} left</source><target state="new">{n} left</target></trans-unit></xliff>',
    );
    expect(copy).toMatchObject({ skipped: [{ reason: 'empty' }], catalog: CATALOG });
  });

  test('resolves XLIFF’s tags, and reports what it cannot take whole', async () => {
    const { changed, skipped } = await take(
      'de.xlf',
      `<xliff>
      <unit id="a"><originalData><data id="d">{n}</data></originalData><segment><target>Nur <ph dataRef="d"/></target></segment></unit>
      <trans-unit id="b"><target>Be <x id="1"/></target></trans-unit>
      <unit id="c"><segment><target>Halb</target></segment><segment/></unit></xliff>`,
    );
    expect([changed.map(({ after }) => after), skipped.map(({ reason }) => reason)]).toEqual([
      ['Nur {n}'],
      ['broken', 'broken'],
    ]);
    expect((await take('de.json', { b: 7 })).skipped).toMatchObject([{ reason: 'broken' }]);
  });

  test('takes a removed fuzzy flag as a review', async () => {
    const { catalog } = await take('x.po', (await exported('po')).replace('#, fuzzy\n', ''));
    expect(catalog.c).toEqual({ source: 'New', message: 'Alt' });
  });

  test('with dryRun reports and writes nothing', async () => {
    const { changed, catalog } = await take('shop-de (1).json', { b: 'Be' }, { dryRun: true });
    expect({ changed, catalog }).toEqual({
      changed: [{ code: 'b', before: '', after: 'Be', stale: false, warnings: [] }],
      catalog: CATALOG,
    });
  });

  test('reads XLIFF 2.0, whose de-DE is our de', async () => {
    const { catalog } = await take(
      'x.xlf',
      `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="de-DE"><file id="f"><group id="g">
        <unit id="u1" name="a"><segment state="final"><source><ph id="1" equiv="{n}"/></source><target>Nur <ph id="1" equiv="{n}"/></target></segment>
          <ignorable><source> </source></ignorable><segment><source>left</source><target><![CDATA[<frei>]]></target></segment></unit>
        <unit id="b"><segment state="initial"><source>B</source><target>Be</target></segment></unit>
      </group></file></xliff>`,
    );
    expect(catalog).toMatchObject({
      a: { message: 'Nur {n} <frei>' },
      b: { message: 'Be', previousSource: 'B' },
    });
    expect(catalog.a).not.toHaveProperty('previousSource');
  });

  test.each([
    ['semicolons under a sep= line', 'sep=;\r\ncode;message\r\nb;"=Größe, 5"'],
    [
      'UTF-16 with tabs',
      iconv.encode("code\tmessage\r\nb\t'=Größe, 5", 'utf16le', { addBOM: true }),
    ],
    [
      'a title, empty rows and other columns',
      'German, final;;\n;;\n\nWho;MESSAGE; Code \n;;\nme;=Größe, 5; b\n',
    ],
    [
      'Windows-1252, by its own language column',
      iconv.encode('code,message,locale\nb,"=Größe, 5",de\nc,,DE', 'windows-1252'),
    ],
  ])('reads CSV with %s', async (_, content) => {
    expect((await take('de.csv', content)).catalog.b.message).toBe('=Größe, 5');
  });

  test('reads the encoding that a PO file declares', async () => {
    const text =
      'msgid ""\nmsgstr ""\n"Language: de\\n"\n"Content-Type: text/plain; charset=KOI8-R\\n"\n\nmsgctxt "b"\nmsgid "B"\nmsgstr "Б"\n';
    expect((await take('x.po', iconv.encode(text, 'koi8-r'))).catalog.b.message).toBe('Б');
  });

  test.each([
    ['x.csv', 'code,message\nb,B', 'does not say which language'],
    ['de.csv', 'code,message,locale\nb,B,fr', 'is named for de, but says that it is fr'],
    ['de.csv', 'a,b\n1,2', 'no header row'],
    ['de.csv', 'code,message\nb,one, two', 'row 2 has more cells'],
    ['de.csv', 'code,message\nb,"one\nc,two', 'de.csv:2:'],
    ['ru.csv', iconv.encode('code,message\nb,Да', 'windows-1251'), 'Windows-1251'],
    ['de.po', 'msgid "a\nmsgstr "b"', 'de.po:1:1: not valid PO'],
    [
      'de.xlf',
      '<!DOCTYPE xliff [<!ENTITY a "text">]><xliff><trans-unit id="b"><target>&a;</target></trans-unit></xliff>',
      "Named entity isn't defined: &a;",
    ],
    ['de.xlf', `<xliff>${'<a>'.repeat(1e5)}`, 'deeper than the limit'],
    [
      'de.po',
      'msgid "b"\nmsgstr "\\303\\244"',
      'de.po:2:9: a character is written as an escaped byte',
    ],
    ['de.ods', 'PK', 'Save any other spreadsheet as .xlsx'],
    ['de.html', '<p>', 'Download button'],
  ])('refuses %s with the cause (%#)', async (file, content, cause) => {
    await expect(take(file, content)).rejects.toThrow(cause);
  });
});
