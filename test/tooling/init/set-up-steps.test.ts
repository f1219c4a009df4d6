import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { createProject, ROOT } from '../../project';

const SCHEMA = 'const Guest = z.object({ name: z.string() });';
const REQUEST = `{ method: 'POST', body: '{}', headers: { 'content-type': 'application/json', 'accept-language': 'de' } }`;
const SHOW =
  '.then((response) => response.json()).then(({ errors }) => { console.log(errors[0].message); process.exit(); })';
const LISTEN = `const server = app.listen(0, '127.0.0.1', () => fetch('http://127.0.0.1:' + server.address().port, ${REQUEST})${SHOW});`;

/** Each app's code, with the printed steps pasted in by their number. */
const APPS = {
  express: (steps) => [
    'const app = express();',
    steps[1],
    "app.post('/', express.json(), (request) => Guest.parse(request.body));",
    steps[2],
    LISTEN,
  ],
  fastify: (steps) => [
    'const app = fastify();',
    steps[1],
    "app.post('/', async (request) => Guest.parse(request.body));",
    `app.listen({ host: '127.0.0.1', port: 0 }).then((url) => fetch(url, ${REQUEST}))${SHOW};`,
  ],
  koa: (steps) => ['const app = new koa();', steps[1], 'app.use(() => Guest.parse({}));', LISTEN],
  hono: (steps) => [
    'const app = new Hono();',
    steps[1],
    "import { zValidator } from '@hono/zod-validator';",
    steps[2].replace(/problemHook\(\)/, "app.post('/', zValidator('json', Guest, $&));"),
    `app.request('/', ${REQUEST})${SHOW};`,
  ],
  next: (steps) => [
    'const handler = async (request) => Guest.parse(await request.json());',
    steps[1],
    `POST(new Request('http://localhost', ${REQUEST}))${SHOW};`,
  ],
};

/** Runs `init`, rewords one message in the catalog that it made, and gives the printed code. */
function setUp(manifest, file) {
  const project = createProject({ 'package.json': manifest, [file]: '' }).link();
  for (const name of ['zod', 'express', 'fastify', 'koa', 'hono', '@hono']) {
    symlinkSync(join(ROOT, 'node_modules', name), project.path(`node_modules/${name}`), 'junction');
  }
  const { stdout } = project.run('init', '--locales', 'de');
  project.write('locales/de.json', { required: 'Eigener Text' });
  const steps = stdout.split(/^\d\. /m).slice(1);
  return { project, steps: steps.map((step) => step.match(/^ {4}.*/gm).join('\n')) };
}

function runNode({ cwd }, file) {
  const { stdout, stderr } = spawnSync(process.execPath, [file], {
    cwd,
    encoding: 'utf8',
    timeout: 50_000,
  });
  return stdout + stderr;
}

test.each([
  ['express', 'commonjs', 'js'],
  ['express', 'module', 'js'],
  ['express', 'commonjs', 'ts'],
  ['fastify', 'commonjs', 'js'],
  ['fastify', 'module', 'js'],
  ['koa', 'module', 'js'],
  ['hono', 'module', 'js'],
])('the printed code works for %s, as %s in %s', (framework, type, ending) => {
  const file = `src/app.${ending}`;
  const { project, steps } = setUp(
    { type, dependencies: { [framework]: '*', zod: '*', valingo: '*' } },
    file,
  );
  const load = (names, from) =>
    type === 'module' || ending === 'ts'
      ? `import ${names} from '${from}';`
      : `const ${names} = require('${from}');`;
  const imports = [
    load('{ z }', 'zod'),
    load(framework === 'hono' ? '{ Hono }' : framework, framework),
  ];
  project.write(file, [steps[0], ...imports, SCHEMA, ...APPS[framework](steps)].join('\n'));
  if (ending === 'ts')
    buildSync({ absWorkingDir: project.cwd, entryPoints: [file], outdir: 'src', format: 'cjs' });
  expect(runNode(project, 'src/app.js')).toBe('Eigener Text\n');
});

test('the printed code works in a bundle, which reads no files', () => {
  const { project, steps } = setUp(
    { dependencies: { next: '*', zod: '*', valingo: '*' } },
    'app/route.ts',
  );
  project.write('localizer.ts', steps[0]);
  project.write(
    'app/route.ts',
    ["import '../localizer';", "import { z } from 'zod';", SCHEMA, ...APPS.next(steps)].join('\n'),
  );
  buildSync({
    absWorkingDir: project.cwd,
    entryPoints: ['app/route.ts'],
    outfile: 'out.mjs',
    bundle: true,
    format: 'esm',
    platform: 'node',
    logLevel: 'error',
  });
  project.write('locales/de.json', {});
  expect(runNode(project, 'out.mjs')).toBe('Eigener Text\n');
});

test('the printed code works after safeParse', () => {
  const { project, steps } = setUp(
    { type: 'module', dependencies: { zod: '*', valingo: '*' } },
    'app.js',
  );
  const lines = [
    steps[0],
    "import { z } from 'zod';",
    SCHEMA,
    'const input = {}, result = Guest.safeParse(input);',
    steps[1],
    "console.log(localize(errors, { locale: 'de' })[0].message);",
  ];
  project.write('app.js', lines.join('\n'));
  expect(runNode(project, 'app.js')).toBe('Eigener Text\n');
});
