import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { entries } from '../../scripts/entries.js';

/** `@adonisjs/core` only re-exports these, and would bring the whole framework with it. */
const RE_EXPORTED = {
  '@adonisjs/core/http': '@adonisjs/http-server',
  '@adonisjs/core/helpers': '@poppinss/utils',
};

/**
 * Compiles the TypeScript blocks of a page into `folder`, each under the name in its first line.
 * Gives the type errors.
 */
export function compileSnippets(page: string, folder: string): string[] {
  const files = [...page.matchAll(/^```ts\n(?:\/\/ (\S+)\n)?(.*?)^```/gms)].map(
    ([, name, code]) => {
      if (!name) throw new Error(`This snippet needs a first line such as "// app.ts":\n${code}`);
      const file = join(folder, 'source', name);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(
        file,
        code.replace(/@adonisjs\/core\/\w+/g, (path) => RE_EXPORTED[path]),
      );
      return file;
    },
  );
  const paths = Object.entries(entries).map(([name, file]) => [
    name === 'index' ? 'valingo' : `valingo/${name}`,
    [resolve(file)],
  ]);
  const { compilerOptions } = ts.readConfigFile('tsconfig.json', ts.sys.readFile).config;
  const program = ts.createProgram(files, {
    ...ts.convertCompilerOptionsFromJson(compilerOptions, '.').options,
    paths: Object.fromEntries(paths),
    experimentalDecorators: true,
    noEmit: false,
  });
  return files.flatMap((file) => {
    const source = program.getSourceFile(file);
    program.emit(source, (_, code) => {
      const target = file.replace(join(folder, 'source'), folder).replace(/\.ts$/, '.js');
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, code);
    });
    return ts
      .getPreEmitDiagnostics(program, source)
      .map(({ messageText }) => `${file}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  });
}
