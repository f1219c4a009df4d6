import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const files = ['src/validators', 'src/http'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `./${folder}/${name.replaceAll('\\', '/')}`),
);

/** What a bundler keeps when it trusts no `sideEffects` flag. Other folders are left out. */
async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins: [
      {
        name: 'only-adapters',
        setup(bundler) {
          bundler.onResolve({ filter: /./ }, ({ path, resolveDir }) => {
            const file = `${resolveDir}/${path.replace(/\.js$/, '.ts')}`;
            const isOurs = files.some((each) => resolve(each) === resolve(file));
            return isOurs ? { path: resolve(file) } : { path, external: true };
          });
        },
      },
    ],
  });
  return outputFiles[0].text.replace(/import\s*(\{[^}]*\}from)?"[^"]*";/g, '').trim();
}

test('importing an adapter or a framework does no work', async () => {
  expect(await bundle(files.map((file) => `import '${file}';`).join(''))).toBe('');
});

test('a bundle of asMessage holds no rules, and one of the Valibot adapter nothing of Zod', async () => {
  const entry = './src/validators/valibot/index.ts';
  expect(await bundle(`export { asMessage } from '${entry}';`)).not.toContain('string.tooShort');
  const adapter = await bundle(`export * from '${entry}';`);
  expect(adapter).toContain('string.tooShort');
  expect(adapter).not.toContain('invalid_type');
});
