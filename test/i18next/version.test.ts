import i18next26 from 'i18next';
import i18next20 from 'i18next-20';
import i18next21 from 'i18next-21';
import { localize } from 'valingo';
import { i18nextLocalizer } from 'valingo/i18next';
import { expect, test, vi } from 'vitest';

const spyOnWarnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;
const TOO_OLD = /i18nextLocalizer: this i18next is too old.*Upgrade to i18next 21 or later/;
const validation = { string: { tooShort_one: 'Eins', tooShort_other: '{{min}} Zeichen' } };
const resources = { de: { translation: { validation } } };

test('i18next 20 is refused at set-up', async () => {
  const instance = i18next20.createInstance();
  await instance.init({ resources });
  expect(() => i18nextLocalizer(instance)).toThrow(TOO_OLD);
});

test('i18next 20 gets a warning when its init comes later', async () => {
  const warnings = spyOnWarnings();
  const instance = i18next20.createInstance();
  i18nextLocalizer(instance);
  await instance.init({ resources });
  expect(warnings).toEqual([[expect.stringMatching(TOO_OLD)]]);
});

test.each([
  [21, i18next21, {}, 0],
  [26, i18next26, {}, 0],
  [21, i18next21, { compatibilityJSON: 'v3' }, 1],
])(
  'i18next %i gives plurals, with a warning only for the old format (%#)',
  async (_, i18next, options, count) => {
    const warnings = spyOnWarnings();
    const instance = i18next.createInstance();
    i18nextLocalizer(instance);
    await instance.init({ resources, ...options });
    const issues = [{ code: 'string.tooShort', path: '', params: { min: 3 } }];
    const [issue] = localize(issues, { localizer: i18nextLocalizer(instance), locale: 'de' });
    expect(issue.message).toBe('3 Zeichen');
    expect(warnings).toEqual(Array(count).fill([expect.stringContaining('compatibilityJSON')]));
  },
);
