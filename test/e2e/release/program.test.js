import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createApp, succeed } from './app.js';
import { MODULES, releases, today } from './copies.js';
import { parsePromised } from './promised.js';

const FORMATS = ['module', 'commonjs'];
const SEATS = { code: 'booking.seatsLeft', message: 'App: noch 3 Plätze', usedLanguage: 'de' };
const TWO_SEATS = { ...SEATS, message: 'App: noch 2 Plätze' };
const ANSWER = { status: 409, language: 'de', body: { errors: [SEATS], omitted: 1 } };
const FRAMEWORKS = ['express', 'fastify', 'koa', 'hono', 'nest', 'adonis', 'fetch'];

/** One result of each part, written out, so that two runs cannot agree by both going wrong. */
const SAMPLES = {
  keys: { created: { code: 'booking.seatsLeft', path: 'seats', params: { left: 3 } } },
  localizers: { extended: [{ message: 'App: fehlt noch' }] },
  scopes: { bound: 'pl' },
  problems: { shaped: ANSWER.body },
  validators: { asMessage: [SEATS, TWO_SEATS], asError: [SEATS, TWO_SEATS], asIssue: [SEATS] },
  i18next: { polish: [{ message: 'App: 3 miejsca' }, { usedLanguage: 'pl' }] },
  catalogs: { watched: [{ message: 'App: neu' }] },
  http: Object.fromEntries(FRAMEWORKS.map((name) => [name, { query: ANSWER }])),
  tools: { imported: { ok: true, locale: 'de', changed: [{ after: 'App: Zu spät' }] } },
};

// A compiler run for each copy: within one, TypeScript takes two of one version for the same.
async function compileAndRun(copy) {
  const app = createApp({ valingo: copy });
  for (const type of FORMATS) {
    app.add(join(import.meta.dirname, 'program'), type);
    app.write(`${type}/package.json`, { type });
  }
  app.write('tsconfig.json', {
    compilerOptions: {
      strict: true,
      target: 'es2022',
      module: 'nodenext',
      types: ['node'],
      skipLibCheck: true,
      experimentalDecorators: true,
    },
  });
  const compiled = await app.node(join(MODULES, 'typescript/bin/tsc'));
  const runs = {};
  for (const type of FORMATS) runs[type] = await app.node(`${type}/main.js`);
  return { compiled, results: async (type) => parsePromised(await succeed(runs[type])) };
}

let present;
const compileToday = () => (present ??= compileAndRun(today));

describe.each(releases)('a program written against $version', ({ released }) => {
  const programs = {};
  beforeAll(async () => {
    [programs.released, programs.today] = await Promise.all([
      compileAndRun(released),
      compileToday(),
    ]);
  });

  test.each(['released', 'today'])('type-checks against the package: %s', (copy) => {
    expect(programs[copy].compiled).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  describe.each(FORMATS)('as %s', (type) => {
    test.each(Object.keys(SAMPLES))('gets the same from %s', async (part) => {
      const before = (await programs.released.results(type))[part];
      expect(before).toMatchObject(SAMPLES[part]);
      expect((await programs.today.results(type))[part]).toMatchObject(before);
    });
  });
});
