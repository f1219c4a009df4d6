// Fails if a folder of `src` imports from its own row of this table, or from a row below it.
// Usage: node scripts/check-layers.js [folder]
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import ts from 'typescript';

const LAYERS = [
  ['internal'],
  ['issue', 'locale', 'message'],
  ['registry', 'catalog'],
  ['localizer'],
  ['validators/adapter'],
  ['validators/json-schema'],
  ['validators', 'i18next', 'node'],
  ['validators/standard'],
  ['http'],
  ['http/frameworks'],
  ['tooling/project'],
  ['tooling/extract', 'tooling/check'],
  ['tooling/editor', 'tooling/init'],
  ['tooling/exchange'],
  ['tooling/index.ts', 'tooling/cli', 'index.ts'],
];

/** The rest also runs in browsers and Workers. */
const MAY_USE_NODE = /^(node\/|tooling\/(?!editor\/page\/|check\/lint\/))/;

/** The longest name in the table that holds a file. */
const findFolder = (file) =>
  LAYERS.flat()
    .filter((name) => `${file}/`.startsWith(`${name}/`))
    .sort((a, b) => b.length - a.length)[0];
const findRow = (folder) => LAYERS.findIndex((row) => row.includes(folder));

const KIT = 'validators/adapter/index.ts';

/** Our adapters get no more than anyone's: the kit, and what JSON Schema says. */
function mayAdapterImport(file, target) {
  const folders = [file.split('/', 2).join('/'), 'validators/json-schema'];
  return target === KIT || folders.some((folder) => target.startsWith(`${folder}/`));
}

function findProblem(file, specifier, isTypeOnly) {
  // The build writes each language's module, so no source file has it.
  if (file === 'catalog/importers.ts' && specifier.startsWith('valingo/locales/')) return undefined;
  if (/^valingo(\/|$)/.test(specifier)) return 'use a relative path';
  if (isBuiltin(specifier) && !isTypeOnly && !MAY_USE_NODE.test(file)) {
    return 'this folder must run without Node';
  }
  if (!specifier.startsWith('.')) return undefined;
  const target = posix.join(file, '..', specifier).replace(/\.js$/, '.ts');
  const [from, to] = [findFolder(file), findFolder(target)];
  if (from === 'validators' && !mayAdapterImport(file, target)) {
    return `an adapter imports only ${KIT}`;
  }
  // Data such as package.json lies outside `src`.
  if (from === to || target.startsWith('../') || findRow(to) < findRow(from)) return undefined;
  return `"${to}" is not above "${from}"`;
}

const root = process.argv[2] ?? 'src';
const problems = readdirSync(root, { recursive: true })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts'))
  .sort()
  .flatMap((file) => {
    if (!findFolder(file)) return `${file}: its folder has no row in scripts/check-layers.js`;
    const text = readFileSync(join(root, file), 'utf8');
    return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
      const isTypeOnly = text.startsWith('import type ', text.lastIndexOf('import', pos));
      const problem = findProblem(file, fileName, isTypeOnly);
      return problem ? `${file} imports ${fileName}: ${problem}` : [];
    });
  });
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
