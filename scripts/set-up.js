// Installs and builds whatever is missing or out of date, so that a fresh clone needs one command.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const BUILD_INPUTS = [
  'src',
  'locales',
  'scripts',
  'package.json',
  'tsup.config.js',
  'tsconfig.json',
  'tsconfig.build.json',
];
const BUILD_STAMP = '.build-stamp';

// Standard output stays free for the command that follows, such as `npm pack --json`.
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = existsSync('package-lock.json') ? readJson('package-lock.json').packages : {};
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    const version = locked[`node_modules/${name}`]?.version;
    return existsSync(manifest) && (!version || readJson(manifest).version === version);
  });
}

function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name !== 'node_modules');
  return names.sort().flatMap((name) => filesIn(join(path, name)));
}

function fingerprint() {
  const hash = createHash('sha256');
  for (const file of BUILD_INPUTS.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

function buildIfChanged() {
  const wanted = fingerprint();
  const built = existsSync('dist') && existsSync(BUILD_STAMP) && readFileSync(BUILD_STAMP, 'utf8');
  if (built === wanted) return;
  writeFileSync(BUILD_STAMP, '');
  run('npm run --silent build');
  writeFileSync(BUILD_STAMP, wanted);
}

if (!isInstalled())
  run('npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund');

if (!process.argv.includes('--no-build')) buildIfChanged();
