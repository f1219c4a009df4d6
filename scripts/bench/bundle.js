import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { judge, printFigures } from './measure.js';

const contents = `
export * from 'valingo';
export * from 'valingo/valibot';
export { default as de } from 'valingo/locales/de';`;

const { outputFiles, metafile } = await build({
  stdin: { contents, resolveDir: import.meta.dirname },
  bundle: true,
  minify: true,
  format: 'esm',
  charset: 'utf8',
  metafile: true,
  write: false,
  logLevel: 'error',
});

const parts = {};
for (const [file, { bytesInOutput }] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
  const dependency = /node_modules\/((@[^/]+\/)?[^/]+)/.exec(file)?.[1];
  const name =
    dependency ?? (file.includes('locales/') ? 'German' : 'valingo, with its built-in keys');
  if (bytesInOutput > 0) parts[name] = (parts[name] ?? 0) + bytesInOutput / 1000;
}
printFigures(
  'Browser bundle: all of the core, the Valibot adapter and German',
  'kB minified',
  parts,
);
judge('kB gzipped', gzipSync(outputFiles[0].contents).length / 1000, { atMost: 32 });
