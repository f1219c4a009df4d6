import { writeFileSync } from 'node:fs';
import ts from 'typescript';
import { entries } from '../entries.js';

/** The API reference, from the TSDoc of what each entry point exports. */
export function generateApi() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  // Signatures are printed as they are written, so no package's types are needed.
  const host = ts.createCompilerHost(options);
  host.resolveModuleNames = (names, from) =>
    names.map((name) =>
      name[0] === '.' ? ts.resolveModuleName(name, from, options, host).resolvedModule : undefined,
    );
  const program = ts.createProgram(
    Object.values(entries),
    { ...options, types: [], noLib: true },
    host,
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });

  const print = (node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\s+/g, ' ');
  const readDoc = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));

  function toSignature(name, node) {
    const callable = node.initializer?.parameters ? node.initializer : node;
    const result = callable.type ? `: ${print(callable.type)}` : '';
    if (!callable.parameters)
      return `${name}${node.questionToken ? '?' : ''}${result}`.replace(/ \| undefined$/, '');
    const params = callable.parameters.map((param) => {
      const isOptional = param.questionToken || param.initializer;
      const type = param.type ? `: ${print(param.type)}` : '';
      return `${param.dotDotDotToken ? '...' : ''}${ts.isIdentifier(param.name) ? param.name.text : 'options'}${isOptional ? '?' : ''}${type}`;
    });
    const typeParams = callable.typeParameters?.map((param) => param.name.text).join(', ');
    return `${name}${typeParams ? `<${typeParams}>` : ''}(${params.join(', ')})${result}`;
  }

  function toTable(symbol) {
    const rows = checker
      .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
      .filter(({ name, declarations }) => /^[a-z]/.test(name) && declarations?.[0]?.type)
      .map(
        (member) =>
          `| \`${toSignature(member.name, member.declarations[0])}\` | ${readDoc(member).replace(/\s+/g, ' ')} |`,
      )
      .map(
        (row) => `|${row.slice(1, -1).replace(/`[^`]*`/g, (code) => code.replaceAll('|', '\\|'))}|`,
      );
    return rows.length > 0 && ['| Member | Meaning |', '|---|---|', ...rows].join('\n');
  }

  /** An export that several entry points share is described at the first. */
  const described = new Map();

  function toSection(exported, specifier) {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const heading = `### \`${exported.name}\``;
    if (described.has(symbol)) return [heading, `The same as in \`${described.get(symbol)}\`.`];
    described.set(symbol, specifier);
    const doc = readDoc(symbol) || readDoc(exported);
    const [node] = symbol.declarations;
    const overloads = symbol.declarations.filter(
      (each) => ts.isFunctionDeclaration(each) && !each.body,
    );
    const signatures =
      ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)
        ? []
        : overloads.length > 0
          ? overloads
          : [node];
    const table = signatures.length === 0 && toTable(symbol);
    if (!doc && !table) undocumented.push(`${exported.name} of ${specifier}`);
    const examples = symbol.getJsDocTags(checker).filter(({ name }) => name === 'example');
    return [
      heading,
      ...signatures.map(
        (each) =>
          `\`${ts.isTypeAliasDeclaration(each) ? `type ${symbol.name} = ${print(each.type)}` : toSignature(symbol.name, each)}\``,
      ),
      doc,
      ...examples.map(
        ({ text }) => `Example: \`${ts.displayPartsToString(text).replace(/\s+/g, ' ')}\``,
      ),
      table,
    ];
  }

  const undocumented = [];
  const parts = Object.entries(entries).flatMap(([name, file]) => {
    const specifier = name === 'index' ? 'valingo' : `valingo/${name}`;
    const exports = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    );
    exports.sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
    return [`## \`${specifier}\``, ...exports.flatMap((each) => toSection(each, specifier))];
  });
  if (undocumented.length > 0)
    throw new Error(`These exports have no TSDoc: ${undocumented.join(', ')}.`);
  const title =
    '# API reference\n\nEvery export of each entry point. `npm run generate` writes this page from the TSDoc comments.';
  return `${[title, ...parts].filter(Boolean).join('\n\n')}\n`;
}

if (process.argv[1] === import.meta.filename) writeFileSync('docs/api.md', generateApi());
