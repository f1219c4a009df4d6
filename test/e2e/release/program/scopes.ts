import { setImmediate } from 'node:timers/promises';
import {
  bindLocale,
  currentLocale,
  localize,
  type ScopeOptions,
  setLocale,
  withLocale,
} from 'valingo';
import { localizer, missing, opens, thrownBy } from './booking.js';

export async function scopes() {
  const scope: ScopeOptions = {
    locale: 'pl',
    localizer: localizer.extend({ de: { required: 'App: fehlt hier' } }),
    timeZone: 'Asia/Tokyo',
  };
  const bound: () => string | undefined = withLocale(['xx', 'pl'], () => bindLocale(currentLocale));
  return {
    outside: currentLocale(),
    bound: bound(),
    nested: withLocale(scope, () =>
      withLocale('de', () => localize([missing, opens.create({ at: 0 })])),
    ),
    changed: await withLocale('de, en;q=0.5', async () => {
      await setImmediate();
      const before = currentLocale();
      setLocale('fr');
      return [before, currentLocale()];
    }),
    setOutside: await thrownBy(() => setLocale('fr')),
  };
}
