import { beforeAll, describe, expect, test } from 'vitest';
import { createApp, succeed } from './app.js';
import { releases, today } from './copies.js';
import { parsePromised } from './promised.js';

const PROJECT = 'app --dir texts --modules #keys';
const SOURCE = '--dir texts --source keys.json';

/** What a user types, in order: the exit code, the line, and a file that it writes. */
const STEPS = [
  [0, '--version'],
  [2, ''],
  [2, 'translate'],
  [2, 'check --no-such-flag'],
  [1, `extract ${PROJECT} --locales de,pl --check`],
  [0, `extract ${PROJECT} --locales de,pl --import run.js --skeleton keys.json`, 'texts/de.json'],
  [0, `check ${PROJECT} --locales fr --import run.js`],
  [1, `check ${SOURCE} --strict`],
  [0, `export ${SOURCE} --locale de --format csv`],
  [2, `export ${SOURCE} --locale de --format csv`],
  [0, `export ${PROJECT} --locale de --format xliff --builtins --out all.xlf`],
  [0, `import good.csv ${SOURCE} --locale pl --dry-run`, 'texts/pl.json'],
  [1, `import mixed.csv ${PROJECT} --locale de`, 'texts/de.json'],
  [0, `extract ${PROJECT} --prune`, 'texts/de.json'],
  [0, 'extract --builtins --dir all --locales de', 'all/de.json'],
  [0, 'extract --dir i --locales pl --i18next --ns forms --key-prefix errors', 'i/pl/forms.json'],
  [2, 'extract --watch --prune'],
  [2, 'edit --port none'],
];

function createProject(copy) {
  const app = createApp({ valingo: copy });
  app.write('package.json', { type: 'module', valingo: { include: ['app'], modules: ['#keys'] } });
  app.write(
    'app/keys.ts',
    `import { defineIssue } from '#keys';
    defineIssue('seats', 'App: {left, plural, one {# seat} other {# seats}}');
    defineIssue('late', 'App: Late');`,
  );
  app.write('run.js', `import { defineIssue } from 'valingo'; defineIssue('ran', 'App: Ran');`);
  app.write('texts/de.json', { gone: { source: 'App: Gone', message: 'App: Weg' } });
  app.write('good.csv', 'code,message\nlate,App: Za późno\n');
  app.write('mixed.csv', 'code,message\nlate,App: Zu spät\nseats,App: {\n');
  return app;
}

async function runSteps(copy) {
  const app = createProject(copy);
  const results = [];
  for (const [, line, file] of STEPS) {
    const { status } = await app.valingo(line);
    results.push({ status, written: file ? readEntries(app.read(file)) : {} });
  }
  return results;
}

/** The app's entries as a list, in which one too many shows. Built-in ones may change. */
function readEntries(json) {
  const entries = Object.entries(parsePromised(json));
  return {
    own: entries.filter(([code]) => /^(seats|late|ran|gone|errors)$/.test(code)),
    listsBuiltIns: entries.some(([code]) => code === 'required'),
  };
}

describe.each(releases)('the command of $version', ({ released }) => {
  let before;
  let now;
  beforeAll(async () => {
    [before, now] = await Promise.all([released, today].map(runSteps));
  });

  for (const [index, [status, line]] of STEPS.entries()) {
    test(`still exits with ${status} and writes the same: valingo ${line}`, () => {
      expect(before[index].status).toBe(status);
      expect(now[index]).toMatchObject(before[index]);
    });
  }

  test.each(['extract', 'check', 'edit', 'export', 'import'])(
    'keeps the flags of %s',
    async (name) => {
      const [old, present] = await Promise.all(
        [released, today].map(async (copy) => {
          const help = await succeed(createApp({ valingo: copy }).valingo(`${name} --help`));
          return help.match(/--[a-z\d-]+/g);
        }),
      );
      expect(old).toContain('--dir');
      expect(present).toEqual(expect.arrayContaining(old));
    },
  );
});
