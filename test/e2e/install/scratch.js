import { spawnSync } from 'node:child_process';
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pack } from '../install.js';

/** A project outside the checkout, with the package as `valingo.tgz`. Nothing is installed yet. */
export function createScratch(dependencies) {
  const cwd = mkdtempSync(join(tmpdir(), 'valingo-install-'));
  renameSync(pack(join(import.meta.dirname, '../../..'), cwd), join(cwd, 'valingo.tgz'));
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, dependencies }));
  return { cwd, remove: () => rmSync(cwd, { recursive: true }) };
}

/** Gives a command's output. If it fails, the error holds all that it printed. */
export function run(command, args, options) {
  const { status, stdout, stderr } = spawnSync(command, args, { ...options, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}
