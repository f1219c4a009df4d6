import { describe, expect, test } from 'vitest';
import { createExchange, listReasons } from '../create-exchange';

const KEYS = {
  two: 'Sold out. Try later.',
  size: '{file} is over {limit}.',
  bold: 'Be <b>quick</b>',
};
const xliff = (units) =>
  `<xliff xmlns:sdl="sdl" xmlns:mq="mq" xmlns:pgs="pgs"><file target-language="de"><body>${units}</body></file></xliff>`;
const take = (units, file = 'reply.xlf') => createExchange(KEYS).take(file, xliff(units));

const seg = (mid, text) => `<mrk mtype="seg" mid="${mid}">${text}</mrk>`;
const segmented = (target) =>
  `<trans-unit id="two"><source>${KEYS.two}</source><seg-source>${seg(1, 'Sold out.')} ${seg(2, 'Try later.')}</seg-source><target>${target}</target></trans-unit>`;
const two = (target, attributes = '') =>
  `<trans-unit id="two" ${attributes}><source>${KEYS.two}</source><target>${target}</target></trans-unit>`;
const tagged = (tag) =>
  `<trans-unit id="size"><source>${tag(1, 'file')} is over ${tag(2, 'limit')}.</source><target>Über ${tag(2, 'limit')}: ${tag(1, 'file')}</target></trans-unit>`;
const parts = (first, second) =>
  `<unit id="two"><segment><source>Sold out.</source>${first}</segment><ignorable><source> </source></ignorable><segment><source>Try later.</source>${second}</segment></unit>`;

test.each([
  ['segments', segmented(`${seg(1, 'Voll.')} ${seg(2, 'Später.')}`), 'Voll. Später.'],
  [
    'segments in another order',
    segmented(`${seg(2, 'Später.')} ${seg(1, 'Voll.')}`),
    'Später. Voll.',
  ],
  [
    'indented segments',
    segmented(`\n  ${seg(1, 'Voll.')}\n  ${seg(2, '\n    Später.\n  ')}\n`),
    'Voll. Später.',
  ],
  ['an indented, wrapped text', two('\n\t\tVoll,\n\t\tspäter\u00a0\n\t'), 'Voll, später\u00a0'],
  ['preserved space', two('Voll.\n  Später. ', 'xml:space="preserve"'), 'Voll.\n  Später. '],
  ['a line break that is no indent', two('Voll.\nSpäter.'), 'Voll.\nSpäter.'],
  [
    'the order of 2.x',
    parts('<target order="3">Voll.</target>', '<target order="1">Später.</target>'),
    'Später. Voll.',
  ],
  [
    'a code point and annotations',
    parts(
      '<target>A<cp hex="00A0"/><sm id="m"/>B<em startRef="m"/></target>',
      '<target><mrk id="n" type="term">C</mrk></target>',
    ),
    'A\u00a0B C',
  ],
  [
    'changes that Trados tracks',
    two('<mrk mtype="x-sdl-deleted">Leer</mrk><mrk mtype="x-sdl-added">Voll</mrk>.'),
    'Voll.',
  ],
  [
    'changes that memoQ tracks',
    two(
      '<mrk mtype="x-mq-tc" mq:tctype="del">Leer</mrk><mrk mtype="x-mq-tc" mq:tctype="ins">Voll</mrk>.',
    ),
    'Voll.',
  ],
  ['formatting that a tool added', two('<g id="9">Voll</g><bx id="8"/>.<ex id="8"/>'), 'Voll.'],
  ['native codes', tagged((id, name) => `<ph id="${id}">{${name}}</ph>`), 'Über {limit}: {file}'],
  [
    'equivalent texts',
    tagged((id, name) => `<x id="${id}" equiv-text="{${name}}"/>`),
    'Über {limit}: {file}',
  ],
  [
    'memoQ’s codes',
    tagged(
      (id, name) => `<ph id="${id}">&lt;mq:rxt-req displaytext="x" val="{${name}}" /&gt;</ph>`,
    ),
    'Über {limit}: {file}',
  ],
  ['tags that only the source explains', tagged((id) => `<x id="${id}"/>`), 'Über {limit}: {file}'],
  [
    'a pair that stands for markup',
    '<trans-unit id="bold"><source>Be <g id="1">quick</g></source><target><g id="1">Schnell</g>!</target></trans-unit>',
    '<b>Schnell</b>!',
  ],
  [
    'a pair with original data',
    '<unit id="bold"><originalData><data id="s">&lt;b></data><data id="e">&lt;/b></data></originalData><segment><target><pc id="1" dataRefStart="s" dataRefEnd="e">Schnell</pc></target></segment></unit>',
    '<b>Schnell</b>',
  ],
  [
    'a tool’s own id',
    '<trans-unit id="17"><source>Sold out. Try later.</source><target>Voll.</target><alt-trans><target>Leer.</target></alt-trans></trans-unit>',
    'Voll.',
  ],
])('reads %s', async (_, units, after) => {
  expect(await take(units)).toMatchObject({ ok: true, changed: [{ after, stale: false }] });
});

test.each([
  ['an empty segment', segmented(`${seg(1, 'Voll.')} ${seg(2, '')}`)],
  ['a missing segment', segmented(seg(1, 'Voll.'))],
  [
    'a deleted segment',
    segmented(seg(1, 'Voll.') + seg(2, '<mrk mtype="x-sdl-deleted">Bald.</mrk>')),
  ],
  ['an empty target in 2.x', parts('<target>Voll.</target>', '<target/>')],
  [
    'a segment that is still the source',
    parts('<target>Voll.</target>', '<target state="new">Try later.</target>'),
  ],
  ['tags that cannot be told apart', tagged(() => '<x/>')],
  ['a code point that does not exist', two('Voll<cp hex="FFFFFFFF"/>')],
  [
    'plural cases as segments',
    parts('<target>A</target>', '<target>B</target>').replace(
      'id="two"',
      'id="two" pgs:switch="plural:n"',
    ),
  ],
])('refuses %s', async (_, units) => {
  expect(await take(units)).toMatchObject({
    ok: false,
    changed: [],
    skipped: [{ reason: 'broken' }],
  });
});

describe('review', () => {
  test.each([
    ['', 'state="needs-review-l10n"', '', true],
    ['', 'state="needs-translation"', '', false],
    ['', 'state-qualifier="mt-suggestion"', '', true],
    ['approved="no"', 'state="needs-translation"', '', true],
    ['approved="no"', 'state="signed-off"', '', false],
    ['approved="yes"', 'state="needs-review-translation"', '', false],
    ['mq:status="PreTranslated"', '', '', true],
    ['mq:status="ManuallyConfirmed"', 'state="new"', '', false],
    ['', 'state="translated"', '<sdl:seg-defs><sdl:seg id="1" conf="Draft"/></sdl:seg-defs>', true],
    ['', '', '<sdl:seg-defs><sdl:seg id="1" conf="ApprovedSignOff"/></sdl:seg-defs>', false],
  ])('<trans-unit %s><target %s>%s awaits review: %s', async (unit, target, rest, stale) => {
    const result = await take(
      `<trans-unit id="two" ${unit}><target ${target}>Voll.</target>${rest}</trans-unit>`,
    );
    expect(result.changed).toMatchObject([{ stale }]);
  });

  test('the approval that we exported does not hide a later doubt', async () => {
    const app = createExchange(KEYS, { two: 'Voll.' });
    const reply = (await app.send('xliff')).replace(
      '"translated">Voll.',
      '"needs-adaptation">Leer.',
    );
    expect(listReasons(await app.take('de.xlf', reply))).toEqual(['two unreviewed']);
  });
});

test.each(['sdlxliff', 'mqxliff', 'mxliff', 'txlf', 'XLF'])('reads a .%s file', async (ending) => {
  expect((await take(two('Voll.'), `de.xlf.${ending}`)).changed).toHaveLength(1);
});

test('original data that refers to itself is a tag with no meaning, and no crash', async () => {
  const tag = '<ph id="1" dataRef="d"/>';
  const result = await take(
    `<unit id="two"><originalData><data id="d">${tag}</data></originalData><segment><source>${KEYS.two}</source><target>Voll${tag}</target></segment></unit>`,
  );
  expect(result.skipped).toEqual([
    { code: 'two', reason: 'broken', message: 'It has a tag that matches no placeholder.' },
  ]);
});
