import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';

/** Runs a program in a folder that has only these packages, and gives what it prints. */
function runApp(format: 'esm' | 'cjs', packages: string[], program: string): unknown {
  const folder = mkdtempSync(join(tmpdir(), 'valingo-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules'));
  for (const name of packages)
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction');
  const outfile = join(folder, format === 'esm' ? 'app.mjs' : 'app.cjs');
  const contents = `
    import { MinLength } from 'class-validator';
    import { registerAdapter } from './src/validators/adapter/register.ts';
    import { classValidatorAdapter } from './src/validators/class-validator/index.ts';
    import { validate, validateSync } from './src/validators/standard/index.ts';
    class User {}
    MinLength(3)(User.prototype, 'name');
    registerAdapter(classValidatorAdapter);
    const print = (result) => console.log(JSON.stringify(result));
    ${program}`;
  buildSync({
    stdin: { contents, resolveDir: resolve('.') },
    external: ['class-validator', 'class-transformer'],
    bundle: true,
    platform: 'node',
    logLevel: 'error',
    format,
    outfile,
  });
  return JSON.parse(execFileSync(process.execPath, [outfile], { encoding: 'utf8' }));
}

describe.each(['esm', 'cjs'] as const)('in an app in %s', (format) => {
  test('a class is validated without class-transformer, whatever keys the input has', () => {
    const program = `
      const input = JSON.parse('{ "name": "A", "constructor": 1, "__proto__": {} }');
      const first = validateSync(User, input);
      validate(User, { name: 'Ada' }).then(({ value }) => print([first, value instanceof User]));`;
    expect(runApp(format, ['class-validator'], program)).toMatchObject([
      { issues: [{ code: 'string.tooShort', path: 'name' }] },
      true,
    ]);
  });

  test('the very first validateSync uses class-transformer where it is installed', () => {
    const program = `
      import { Transform } from 'class-transformer';
      Transform(({ value }) => value.trim())(User.prototype, 'name');
      print(validateSync(User, { name: ' Ada ' }).value);`;
    expect(runApp(format, ['class-validator', 'class-transformer'], program)).toEqual({
      name: 'Ada',
    });
  });
});
