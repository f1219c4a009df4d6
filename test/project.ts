import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '..');
export const CLI = join(ROOT, 'dist/cli.js');

/** A source file that defines each code with its text. */
export const defining = (keys) =>
  `import { defineIssue } from 'valingo';\n${Object.entries(keys)
    .map(([code, text]) => `defineIssue(${JSON.stringify(code)}, ${JSON.stringify(text)});\n`)
    .join('')}`;

/** A user's project in a folder of its own, which goes when the test ends. */
export function createProject(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'valingo-'));
  const project = {
    cwd,
    path: (name) => join(cwd, name),
    write(name, content) {
      mkdirSync(dirname(project.path(name)), { recursive: true });
      const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
      writeFileSync(project.path(name), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
    },
    read: (name) => readFileSync(project.path(name), 'utf8'),
    json: (name) => JSON.parse(project.read(name)),
    run: (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' }),
    /** Lets its code import the built package. */
    link() {
      mkdirSync(project.path('node_modules'));
      symlinkSync(ROOT, project.path('node_modules/valingo'), 'junction');
      return project;
    },
  };
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) project.write(name, content);
  return project;
}
