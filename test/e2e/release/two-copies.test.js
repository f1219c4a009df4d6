import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createApp, succeed } from './app.js';
import { releases, today } from './copies.js';

/** Shared state may be made on import or on first use, so uses stand between the loads. */
const ORDERS = [
  'load released, load today',
  'load today, localize today, load released',
  'load released, set released, define released, localize released, load today',
  'load today, load released',
  'load today, load released, localize today',
  'load today, define today, load released',
  'load today, scope today, set today, load released',
];

const loadWith = (loaders, orders) =>
  orders.map((order) => order.replace(/load (\w+)/g, (_, name) => `${loaders[name]} ${name}`));

// Each run is a process, so mixed formats get only the first two orders.
const RUNS = [
  ...loadWith({ released: 'import', today: 'import' }, ORDERS),
  ...loadWith({ released: 'require', today: 'require' }, ORDERS),
  ...loadWith({ released: 'import', today: 'require' }, ORDERS.slice(0, 2)),
  ...loadWith({ released: 'require', today: 'import' }, ORDERS.slice(0, 2)),
];

const SHARING = {
  registry: ['Seats', true],
  label: 'Field',
  lateKey: ['Only 1,000', 'Only 1,000', 'Only 1,000'],
  extended: ['Brak', 'Fehlt noch'],
  inScope: 'pl',
  scope: ['de', 'Fehlt noch', 'de', 'pl'],
  bound: 'pl',
  isValidationError: true,
  attached: ['Noch 1', 'Noch 2', 'Noch 3'],
};
const HTTP = { inRoute: 'it', status: 422, vary: 'Accept-Language, X-Lang', message: 'Manca' };

const LIST_ALONE = `import { listKeys } from './sharing.js';
console.log(JSON.stringify(listKeys(await import(process.argv[2]))));`;

describe.each(releases)('$version and today’s copy in one process', ({ released }) => {
  let app;
  let releasedKeys;
  let todaysKeys;
  beforeAll(async () => {
    app = createApp({ released, today });
    app.add(join(import.meta.dirname, 'two-copies'));
    app.write('list.js', LIST_ALONE);
    const list = async (name) => JSON.parse(await succeed(app.node('list.js', name)));
    [releasedKeys, todaysKeys] = await Promise.all(['released', 'today'].map(list));
    expect(releasedKeys['string.tooShort']).toEqual({ description: true, params: { min: true } });
  });

  test.concurrent.each(RUNS)('share their state: %s', async (order) => {
    const { stdout, ...end } = await app.node('main.js', ...order.split(', '));
    // A warning would be about a key that one copy takes for defined twice.
    expect(end).toEqual({ status: 0, stderr: '' });
    const seen = {
      keys: { ...releasedKeys, ...(order.includes('define') && { early: { description: false } }) },
      french: order.includes('set') ? 'fr' : 'en',
      sharing: SHARING,
      http: HTTP,
    };
    const results = JSON.parse(stdout);
    expect(results).toMatchObject({ released: seen, today: seen });
    expect(results.today.keys).toMatchObject(todaysKeys);
  });

  test.each([
    ['today’s command runs keys of the release', today, released],
    ['the release’s command runs keys of today’s copy', released, today],
  ])('%s, with --import', async (_, valingo, other) => {
    const project = createApp({ valingo, other });
    project.write('src/keys.js', `import * as all from 'other'; all.defineIssue('ran', 'Ran');`);
    await succeed(project.valingo('extract --locales de --import src/keys.js'));
    const catalog = JSON.parse(project.read('locales/de.json'));
    expect(catalog.ran).toMatchObject({ source: 'Ran', imported: true });
  });
});
