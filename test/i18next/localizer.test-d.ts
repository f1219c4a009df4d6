import i18next from 'i18next';
import { type Localizer, setLocalizer } from 'valingo';
import { i18nextLocalizer } from 'valingo/i18next';
import { expectTypeOf, test } from 'vitest';

test('takes any instance, and gives a localizer that can load', () => {
  setLocalizer(i18nextLocalizer(i18next));
  const localizer = i18nextLocalizer(i18next.createInstance(), { ns: 'errors', catalogs: {} });
  expectTypeOf(localizer).toExtend<Localizer>();
  expectTypeOf(localizer.load(['de'])).toEqualTypeOf<Promise<void>>();
});

test('refuses what the instance decides, and what is no instance', () => {
  // @ts-expect-error: the instance has fallbackLng
  i18nextLocalizer(i18next, { fallbackLocale: 'de' });
  // @ts-expect-error: `t` is not the instance
  i18nextLocalizer(i18next.t);
});
