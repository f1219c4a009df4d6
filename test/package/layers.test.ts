import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { createProject } from '../project';

const checkLayers = (files) =>
  spawnSync(process.execPath, ['scripts/check-layers.js', createProject(files).cwd], {
    encoding: 'utf8',
  });

test('imports from above, from the same folder and of Node’s types pass', () => {
  const { status, stderr } = checkLayers({
    'localizer/a.ts': "import '../message/b.js';\nimport './c.js';",
    'http/frameworks/a.ts': "import '../b.js';\nimport type { Server } from 'node:http';",
    'node/a.ts': "import 'node:fs';",
  });
  expect([status, stderr]).toEqual([0, '']);
});

test('every other import is named', () => {
  const { status, stderr } = checkLayers({
    'http/a.ts': "export * from './frameworks/b.js';",
    'locale/a.ts': "import type { B } from '../message/b.js';\nimport 'valingo';",
    'misc/a.ts': '',
    'tooling/editor/page/a.ts': "await import('node:fs');",
    'validators/joi/a.ts': "import '../../internal/is-record.js';",
    'validators/yup/a.ts':
      "import '../adapter/index.js';\nimport '../adapter/rule.js';\nimport '../zod/b.js';",
  });
  expect(status).toBe(1);
  expect(stderr.trim().split('\n')).toEqual([
    'http/a.ts imports ./frameworks/b.js: "http/frameworks" is not above "http"',
    'locale/a.ts imports ../message/b.js: "message" is not above "locale"',
    'locale/a.ts imports valingo: use a relative path',
    'misc/a.ts: its folder has no row in scripts/check-layers.js',
    'tooling/editor/page/a.ts imports node:fs: this folder must run without Node',
    'validators/joi/a.ts imports ../../internal/is-record.js: an adapter imports only validators/adapter/index.ts',
    'validators/yup/a.ts imports ../adapter/rule.js: an adapter imports only validators/adapter/index.ts',
    'validators/yup/a.ts imports ../zod/b.js: an adapter imports only validators/adapter/index.ts',
  ]);
});
