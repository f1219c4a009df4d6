import { readFileSync } from 'node:fs';
import { entries } from '../entries.js';

const PINS = 'test/package/exports.json';
const SCHEMA = 'problem.schema.json';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
const toJson = (value) => `${JSON.stringify(value, null, 2)}\n`;
const toPath = (name) => (name === 'index' ? '.' : `./${name}`);

/** The entry points in package.json, and the pinned exports of each new one. */
export async function generateEntryPoints() {
  return { 'package.json': toJson(buildManifest()), [PINS]: toJson(await buildPins()) };
}

function buildManifest() {
  const names = [...Object.keys(entries), 'locales/*'];
  const toConditions = (name) => ({
    import: {
      types: `./dist/${name}.d.ts`,
      ...(name === 'locales' && { node: './dist/locales.node.js' }),
      default: `./dist/${name}.js`,
    },
    require: { types: `./dist/${name}.d.cts`, default: `./dist/${name}.cjs` },
  });
  const subpaths = names.filter((name) => name !== 'index');
  return {
    ...readJson('package.json'),
    // For `moduleResolution: "node10"`, which does not read `exports`.
    typesVersions: {
      '*': {
        ...Object.fromEntries(subpaths.map((name) => [name, [`./dist/${name}.d.cts`]])),
        [SCHEMA]: [`./dist/${SCHEMA}`],
      },
    },
    exports: {
      ...Object.fromEntries(names.map((name) => [toPath(name), toConditions(name)])),
      [`./${SCHEMA}`]: `./dist/${SCHEMA}`,
      './package.json': './package.json',
    },
  };
}

/** A pin is never changed or dropped here, or it would guard nothing. */
async function buildPins() {
  const pins = readJson(PINS);
  for (const [name, file] of Object.entries(entries)) {
    pins[toPath(name)] ??= await readExports(file);
  }
  return pins;
}

async function readExports(file) {
  // Slow to load, and seldom needed.
  const { default: ts } = await import('typescript');
  const program = ts.createProgram([file], { module: ts.ModuleKind.Preserve, types: [] });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  if (!source) throw new Error(`scripts/entries.js lists ${file}, which does not exist.`);
  const module = checker.getSymbolAtLocation(source);
  const values = checker.getPropertiesOfType(checker.getTypeOfSymbol(module));
  const types = checker.getExportsOfModule(module).filter((symbol) => !values.includes(symbol));
  const list = (symbols) => symbols.map(({ name }) => name).sort();
  return { values: list(values).join(' '), types: list(types).join(' ') };
}
