import { execFileSync } from 'node:child_process';
import { accessSync, constants, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function npm(cwd, ...args) {
  const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
  const stdio = ['ignore', 'pipe', 'inherit'];
  return execFileSync('npm', [...args, ...quiet], { cwd, stdio, encoding: 'utf8' });
}

/** Packs the built package into `destination`, and gives the tarball's path. */
export function pack(root, destination) {
  const output = npm(root, 'pack', '--ignore-scripts', `--pack-destination=${destination}`);
  return join(destination, output.trim().split('\n').at(-1));
}

/** Installs a suite's locked packages if they have changed, and then the tarball as a user would. */
export function installSuite(folder, tarball) {
  const lock = readFileSync(join(folder, 'package-lock.json'), 'utf8');
  const stamp = join(folder, 'node_modules/.installed-lock');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
    npm(folder, 'ci');
    writeFileSync(stamp, lock);
  }
  // Every tarball has the same version, which npm could take for installed.
  rmSync(join(folder, 'node_modules/valingo'), { recursive: true, force: true });
  npm(folder, 'install', '--no-save', '--ignore-scripts', tarball);
}

/** The full path of a command on PATH, or `undefined`. */
export function findCommand(command) {
  const candidates = process.env.PATH.split(delimiter).map((folder) => join(folder, command));
  return candidates.find((file) => {
    try {
      accessSync(file, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** Installs a Debian package where we may, and else says what is missing. */
export function installDebianPackage(name, advice = '') {
  if (process.getuid?.() !== 0 || !findCommand('apt-get')) {
    throw new Error(
      `The end-to-end tests need ${name}. Install it, on Debian with ` +
        `"sudo apt-get install ${name}". ${advice}`.trim(),
    );
  }
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', name], options);
}
