import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createScratch, run } from './scratch.js';

const PROGRAM = `
  const { createLocalizer, localize } = require('valingo');
  const localizer = createLocalizer({ catalogs: require('valingo/locales') });
  const issue = { code: 'string.tooShort', path: '', params: { min: 22 } };
  console.log(localize([issue], { localizer, locale: 'pl' })[0].message);`;

test.each([
  [
    'old versions',
    'zod@3.25.76 ajv@6.12.6 i18next@22.5.1 valibot@0.42.1 express@4.15.5 koa@1.7.1 hono@3.12.12 fastify@3.29.5 @nestjs/common@9.4.3',
  ],
  ['other pinned versions', 'zod@4.2.1 ajv@7.2.4 express@4.21.2 hono@5.0.3'],
  [
    'prereleases',
    'zod@4.5.0-canary.20260828T171753 ajv@8.0.0-beta.4 valibot@1.0.0-rc.4 express@5.0.0-beta.3 koa@3.0.0-alpha.5 hono@4.5.0-rc.2 fastify@4.0.0-rc.5 @nestjs/common@11.0.0-next.4',
  ],
])(
  'npm installs it beside %s, and changes none of them',
  (_, list) => {
    const pinned = Object.fromEntries(list.split(' ').map((each) => each.split(/(?!^)@/)));
    const { cwd, remove } = createScratch(pinned);
    onTestFinished(remove);
    const flags = [
      '--strict-peer-deps',
      '--no-legacy-peer-deps',
      '--ignore-scripts',
      '--prefer-offline',
    ];
    run('npm', ['install', './valingo.tgz', '--no-audit', ...flags], { cwd });

    const readVersion = (name) =>
      JSON.parse(readFileSync(join(cwd, 'node_modules', name, 'package.json'), 'utf8')).version;
    expect(Object.keys(pinned).map(readVersion)).toEqual(Object.values(pinned));
    expect(run(process.execPath, ['-e', PROGRAM], { cwd })).toBe('Wpisz co najmniej 22 znaki.\n');
  },
  300_000,
);
