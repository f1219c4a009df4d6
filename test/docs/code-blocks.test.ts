// Each block is a module of its own. A name that it uses and does not declare comes from
// context/<page>.ts, or else from `valingo`.
import { existsSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { scripts } from '../../package.json';
import { entries } from '../../scripts/entries.js';
import { parseFlags } from '../../src/tooling/cli/command';
import { COMMANDS } from '../../src/tooling/cli/commands';
import pins from '../package/exports.json';
import { PAGES, readBlocks } from './pages';

/** The blocks of these pages import each other. The tests in these folders compile and run them. */
const IN_SUITES = {
  'docs/adapters.md': 'test/validators',
  'docs/http.md': 'test/http',
  'docs/stacks.md': 'test/e2e/stacks',
  'docs/forms.md': 'test/e2e/browser',
};

const blocks = PAGES.flatMap(readBlocks);
const inLanguage = (pattern) => blocks.filter(({ language }) => pattern.test(language));

test('no fenced block is missed', () => {
  const fences = PAGES.flatMap((page) => readFileSync(page, 'utf8').match(/^[ >]*```/gm) ?? []);
  expect(blocks.length).toBeGreaterThan(0);
  expect(blocks).toHaveLength(fences.length / 2);
});

test('each block is in a language that is checked here, or is output', () => {
  expect(
    blocks.filter(({ language }) => !/^([jt]sx?|json|sh|yaml|text|http)$/.test(language)),
  ).toEqual([]);
});

function toModule({ page, code }) {
  const context = resolve(`test/docs/context/${basename(page, '.md')}.ts`);
  const offered = existsSync(context)
    ? Array.from(
        readFileSync(context, 'utf8').matchAll(
          /^export (?:declare )?(?:const|class|function|type) (\w+)|^export (?:\* as |\{ (?:\w+ as )?)(\w+)/gm,
        ),
        ([, a, b]) => a ?? b,
      )
    : [];
  const source = ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest);
  const declared = new Set();
  const collect = (node) => {
    const isDeclaration =
      ts.isVariableDeclaration(node) ||
      ts.isBindingElement(node) ||
      ts.isImportSpecifier(node) ||
      ts.isImportClause(node) ||
      ts.isNamespaceImport(node) ||
      ts.isFunctionDeclaration(node) ||
      ts.isClassDeclaration(node);
    if (isDeclaration && node.name && ts.isIdentifier(node.name)) declared.add(node.name.text);
    if (!ts.isFunctionLike(node) && !ts.isBlock(node)) ts.forEachChild(node, collect);
  };
  collect(source);
  const imports = (names, from) =>
    `import { ${names.filter((name) => !declared.has(name))} } from ${JSON.stringify(from)};`;
  const ours = pins['.'].values.split(' ').filter((name) => !offered.includes(name));
  return [
    code,
    imports(ours, 'valingo'),
    offered.length > 0 ? imports(offered, context.slice(0, -3)) : '',
  ].join('\n');
}

test('each block of code has the right types', () => {
  const modules = new Map(
    inLanguage(/^[jt]sx?$/)
      .filter(({ page }) => !(page in IN_SUITES))
      .map((block) => [resolve(`test/docs/${basename(block.page)}.${block.line}.ts`), block]),
  );
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
    ts.sys,
    resolve('.'),
  );
  const paths = Object.fromEntries(
    Object.keys(entries).map((name) => [
      name === 'index' ? 'valingo' : `valingo/${name}`,
      [resolve(`dist/${name}.d.ts`)],
    ]),
  );
  Object.assign(options, {
    paths,
    experimentalDecorators: true,
    verbatimModuleSyntax: false,
    noUncheckedIndexedAccess: false,
  });
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (modules.has(file) ? toModule(modules.get(file)) : readFile(file));
  const program = ts.createProgram(
    [...modules.keys(), resolve('test/docs/context/modules.d.ts')],
    options,
    host,
  );

  const errors = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.includes('/test/docs/'))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map(({ file, start, messageText }) => {
      const { page = file.fileName, line = 0 } = modules.get(file.fileName) ?? {};
      const place = line + file.getLineAndCharacterOfPosition(start).line + 1;
      return `${page}:${place} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
  expect(program.getSourceFiles().filter(({ fileName }) => modules.has(fileName))).toHaveLength(
    modules.size,
  );
  expect(errors).toEqual([]);
});

test.each(Object.entries(IN_SUITES))('%s is read by the suite %s', (page, suite) => {
  expect(
    ts.sys
      .readDirectory(suite, ['.js', '.ts'], ['**/node_modules'])
      .some((file) => readFileSync(file, 'utf8').includes(page)),
  ).toBe(true);
});

test.each(inLanguage(/^json$/))('the JSON at $page:$line parses', ({ code }) => {
  expect(JSON.parse(code)).toBeTypeOf('object');
});

test.each(inLanguage(/^yaml$/))('the YAML at $page:$line parses', ({ code }) => {
  expect(parseYaml(code)).toBeTypeOf('object');
});

// commands.test.ts also runs those of `valingo` in shell blocks.
test.each(inLanguage(/^(sh|yaml)$/))('the commands and flags at $page:$line exist', ({ code }) => {
  const lines = code.replaceAll('\\\n', ' ').replace(/(^| )#.*/gm, '');
  for (const [, name, rest] of lines.matchAll(/(?:npx |^)valingo (\S+)([^\n|&>]*)/gm)) {
    expect([...COMMANDS.keys()]).toContain(name);
    parseFlags(name, COMMANDS.get(name), rest.match(/"[^"]*"|\S+/g) ?? []);
  }
  for (const [, name] of lines.matchAll(/npm run (\S+)/g))
    expect(Object.keys(scripts)).toContain(name);
});
