// Builds each release from git, with its own lock file, and installs it. Once for each commit.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { npm, pack } from '../install.js';
import { releases } from './copies.js';

const root = join(import.meta.dirname, '../../..');

function assertInHistory({ version, commit }) {
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: root }).status === 0)
    return;
  throw new Error(
    `Release ${version} is built from commit ${commit}, which git cannot find here. ` +
      'This suite needs a clone with its history. In a shallow one, run "git fetch --unshallow".',
  );
}

function buildTarball({ commit, cache }) {
  // Outside the repository, where none of today's packages can stand in for a missing one.
  const source = mkdtempSync(join(tmpdir(), 'valingo-release-'));
  try {
    const archive = join(source, 'source.tar');
    execFileSync('git', ['archive', `--output=${archive}`, commit], { cwd: root });
    execFileSync('tar', ['-xf', archive], { cwd: source });
    npm(source, 'ci', '--include=dev', '--ignore-scripts');
    npm(source, 'run', 'prepare');
    return pack(source, cache);
  } finally {
    rmSync(source, { recursive: true });
  }
}

for (const release of releases) {
  const { version, cache } = release;
  const stamp = join(cache, '.installed');
  if (existsSync(stamp)) continue;
  assertInHistory(release);
  console.log(`Building release ${version}`);
  rmSync(cache, { recursive: true, force: true });
  mkdirSync(cache, { recursive: true });
  writeFileSync(join(cache, 'package.json'), '{ "private": true }\n');
  npm(cache, 'install', '--ignore-scripts', buildTarball(release));
  writeFileSync(stamp, '');
}
