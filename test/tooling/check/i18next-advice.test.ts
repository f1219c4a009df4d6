import i18next from 'i18next';
import { check } from 'valingo/tools';
import { expect, test } from 'vitest';
import { createProject, defining } from '../../project';

const APP = {
  nav: { home: 'Start', cart_one: '{{count}} rzecz', days: ['pon.', 'wt.'], back: '$t(nav.home)' },
};
const FORMS = {
  left_one: 'Zostało {{count}} miejsce',
  left_few: 'Zostały {{count}} miejsca',
  left_many: 'Zostało {{count}} miejsc',
  left_other: 'Zostało {{count}} miejsca',
};
const KEYS = { left: '{n, plural, one {# seat} other {# seats}} left', taken: '{name} is taken' };
const toFile = (ours) => ({ ...APP, validation: { taken: '{{name}} zajęte', ...ours } });

async function run(ours, options = {}) {
  const { cwd } = createProject({ 'src/a.ts': defining(KEYS), 'locales/pl.json': toFile(ours) });
  return check({ cwd, strict: true, ...options });
}

test('a file that i18next renders rightly has no findings', async () => {
  const t = await i18next
    .createInstance()
    .init({ lng: 'pl', resources: { pl: { translation: toFile(FORMS) } } });
  expect([t('nav.back'), t('validation.left', { count: 3 })]).toEqual([
    'Start',
    'Zostały 3 miejsca',
  ]);
  expect(await run(FORMS)).toMatchObject({ ok: true, findings: [] });
});

test.each([
  [{ ...FORMS, left_few: undefined }, 'Add the key with _few for 2, 3, 4.'],
  [{ ...FORMS, left_other: '' }, 'Translate the key that ends in _other.'],
  [{ left: 'Zostało {{count}} miejsc' }, 'Write a key for each of _one, _few, _many, _other,'],
  [{ ...FORMS, taken: '{{nazwa}} zajęte' }, 'There is no placeholder {{nazwa}}. Write {{name}}'],
  [{ ...FORMS, taken: '{name} zajęte' }, 'i18next needs two braces'],
  [{ ...FORMS, taken: '{{name zajęte' }, 'Write each placeholder as {{name}}'],
])('the advice for %j is in i18next’s syntax', async (ours, advice) => {
  expect((await run(ours)).findings).toMatchObject([{ message: expect.stringContaining(advice) }]);
});

test('a text under our prefix may be the app’s own, so it is only a note', async () => {
  expect(await run({ ...FORMS, captcha: 'Błędny kod {{' }, { i18next: true })).toMatchObject({
    ok: true,
    findings: [{ code: 'captcha', rule: 'unused', severity: 'note' }],
  });
});
