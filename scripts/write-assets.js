import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';

/** Writes what tsup does not: a module for each language alone, and the problem's JSON Schema. */
export function writeAssets() {
  mkdirSync('dist/locales', { recursive: true });
  const types = 'declare const catalog: Record<string, string>;\nexport default catalog;\n';
  for (const name of readdirSync('locales').filter((file) => file.endsWith('.json'))) {
    const catalog = JSON.stringify(JSON.parse(readFileSync(`locales/${name}`, 'utf8')));
    const target = `dist/locales/${name.slice(0, -'.json'.length)}`;
    writeFileSync(`${target}.js`, `export default ${catalog};\n`);
    writeFileSync(
      `${target}.cjs`,
      `Object.defineProperty(exports, '__esModule', { value: true });\nexports.default = ${catalog};\n`,
    );
    writeFileSync(`${target}.d.ts`, types);
    writeFileSync(`${target}.d.cts`, types);
  }
  if (existsSync('src/http/problem.schema.json'))
    copyFileSync('src/http/problem.schema.json', 'dist/problem.schema.json');
}
