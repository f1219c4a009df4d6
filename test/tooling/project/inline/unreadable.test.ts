import { check, extract } from 'valingo/tools';
import { expect, test } from 'vitest';
import { createProject } from '../../../project';
import { UNPARSABLE } from '../../schemas';
import { ZOD } from './scan-files';

const BROKEN = '\nconst = ;(';
const SHARED = `${ZOD}export const Name = z.string(); export const need = (text) => z.string().min(1, text);`;

function setUp(files, settings = {}) {
  return createProject({
    'package.json': { valingo: { inline: true, ...settings } },
    'locales/de.json': {},
    'src/shared.ts': SHARED,
    ...files,
  });
}

async function listResults({ cwd }) {
  const results = [
    await extract({ cwd }),
    await extract({ cwd, check: true }),
    await check({ cwd }),
  ];
  return results.map(({ ok, unreadable }) => [ok, unreadable]);
}

test.each([
  ['has a schema', { 'src/b.ts': UNPARSABLE }],
  [
    'extends a schema',
    { 'src/b.ts': `import { Name } from './shared'; Name.min(1, 'A');${BROKEN}` },
  ],
  [
    'calls a factory from a barrel',
    {
      'src/index.ts': "export * from './shared';",
      'src/b.ts': `import { need } from './index'; need('A');${BROKEN}`,
    },
  ],
  [
    'has the messages of a schema',
    {
      'src/a.ts': `${ZOD}import { TEXTS } from './b'; z.string().min(1, TEXTS.name);`,
      'src/b.ts': `export const TEXTS = { name: 'A' };${BROKEN}`,
    },
  ],
])('a file that cannot be parsed fails extract and check if it %s', async (_, files) => {
  expect(await listResults(setUp(files))).toEqual(Array(3).fill([false, ['src/b.ts']]));
});

test.each([
  ['has nothing like a rule', BROKEN, {}],
  ['only looks like a rule', `_.max(a, b); need(c);${BROKEN}`, {}],
  ['is excluded', UNPARSABLE, { include: ['src', '!src/b.ts'] }],
  ['is in a project without the setting', UNPARSABLE, { inline: undefined }],
])('a file that cannot be parsed fails nothing if it %s', async (_, code, settings) => {
  const project = setUp({ 'src/b.ts': code }, settings);
  expect(await listResults(project)).toEqual(Array(3).fill([true, undefined]));
});

test.each(['extract --check', 'check --strict'])('%s exits with 1, and names the file', (line) => {
  const { status, stdout } = setUp({ 'src/b.ts': UNPARSABLE }).run(...line.split(' '));
  expect([status, stdout]).toEqual([1, expect.stringContaining('Next: fix src/b.ts, whose')]);
});
