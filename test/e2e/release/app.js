import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { MODULES } from './copies.js';

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'valingo-apps-')));
fs.symlinkSync(MODULES, join(scratch, 'node_modules'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

/** The script behind a copy's `valingo` command. */
export const commandIn = (copy) =>
  join(copy, JSON.parse(fs.readFileSync(join(copy, 'package.json'), 'utf8')).bin.valingo);

/** A user's folder, with the suite's packages and the given copies: `{ [name]: folder }`. */
export function createApp(copies) {
  const cwd = fs.mkdtempSync(join(scratch, 'app-'));
  fs.mkdirSync(join(cwd, 'node_modules'));
  for (const [name, copy] of Object.entries(copies)) {
    fs.symlinkSync(copy, join(cwd, 'node_modules', name));
  }

  const node = (...args) =>
    new Promise((resolve) => {
      const env = { ...process.env, NO_COLOR: '1' };
      execFile(process.execPath, args, { cwd, env, timeout: 300_000 }, (error, stdout, stderr) =>
        resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
      );
    });

  function write(file, content) {
    fs.mkdirSync(dirname(join(cwd, file)), { recursive: true });
    fs.writeFileSync(join(cwd, file), typeof content === 'string' ? content : toJson(content));
  }

  write('package.json', { name: 'app', type: 'module' });
  return {
    cwd,
    node,
    write,
    read: (file) => fs.readFileSync(join(cwd, file), 'utf8'),
    add: (source, target = '.') => fs.cpSync(source, join(cwd, target), { recursive: true }),
    valingo: (line) => node(commandIn(copies.valingo), ...line.split(' ').filter(Boolean)),
  };
}

const toJson = (value) => `${JSON.stringify(value, null, 2)}\n`;

/** Gives what a process printed, and throws with all of its output if it failed. */
export async function succeed(running) {
  const { status, stdout, stderr } = await running;
  if (status !== 0) throw new Error(`The process ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}
