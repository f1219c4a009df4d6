import { writeFileSync } from 'node:fs';
import ts from 'typescript';
import { entries } from '../entries.js';

const MAX_NAMES = 10;

const isTypeDeclaration = (node) =>
  ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node);

const isKeysOfValue = (node) =>
  ts.isUnionTypeNode(node)
    ? node.types.every(isKeysOfValue)
    : ts.isTypeOperatorNode(node) && ts.isTypeQueryNode(node.type);

const isComputed = (node) =>
  ts.isConditionalTypeNode(node) ||
  ts.isMappedTypeNode(node) ||
  !!ts.forEachChild(node, isComputed);

function withTypeParams(name, { typeParameters }) {
  return typeParameters
    ? `${name}<${typeParameters.map((param) => param.name.text).join(', ')}>`
    : name;
}

/** Code in a table, where a bar would end the cell. */
function toCell(code) {
  const text = code.replaceAll('|', '\\|');
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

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
  const resolve = (symbol) =>
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  /** Our types that a printed signature names, which a reader must be able to look up. */
  const mentioned = new Set();

  // A reader cannot look up the private value behind a `typeof`, so its type is written out.
  function substituteNode(_, node) {
    if (ts.isTypeReferenceNode(node) && node.pos >= 0) {
      const symbol = resolve(checker.getSymbolAtLocation(node.typeName));
      if (symbol?.declarations?.some(isTypeDeclaration)) mentioned.add(symbol);
    }
    if (ts.isTypeQueryNode(node)) {
      return resolve(checker.getSymbolAtLocation(node.exprName))?.valueDeclaration?.type ?? node;
    }
    if (!isKeysOfValue(node)) return node;
    const names = checker.getTypeFromTypeNode(node).types.map(({ value }) => `'${value}'`);
    const shown = names.length > MAX_NAMES ? [...names.slice(0, 3), '…'] : names;
    return ts.factory.createIdentifier(shown.join(' | '));
  }

  const printer = ts.createPrinter({ removeComments: true }, { substituteNode });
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
    return `${withTypeParams(name, callable)}(${params.join(', ')})${result}`;
  }

  const listMembers = (symbol) =>
    checker
      .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
      .filter(({ name, declarations }) => /^[a-z]/.test(name) && declarations?.[0]?.type);

  /** A computed type is told in words, as its definition would only name more private types. */
  function toPrivateRow(symbol) {
    const node = symbol.declarations.find(isTypeDeclaration);
    const members = node.type
      ? []
      : listMembers(symbol).map(({ name, declarations }) => toSignature(name, declarations[0]));
    const shape = node.type
      ? !isComputed(node.type) && print(node.type)
      : members.length > 0 && `{ ${members.join('; ')} }`;
    const definition = shape ? toCell(shape) : readDoc(symbol).replace(/\s+/g, ' ');
    if (!definition) throw new Error(`The type ${symbol.name} needs a TSDoc.`);
    return `| ${toCell(withTypeParams(symbol.name, node))} | ${definition} |`;
  }

  function toTable(symbol) {
    const rows = listMembers(symbol)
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
    const symbol = resolve(exported);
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
          `\`${ts.isTypeAliasDeclaration(each) ? `type ${withTypeParams(symbol.name, each)} = ${print(each.type)}` : toSignature(symbol.name, each)}\``,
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
  // The set grows while it is read, as one type names the next.
  const rows = [];
  for (const symbol of mentioned) if (!described.has(symbol)) rows.push(toPrivateRow(symbol));
  parts.push(
    '## Types without an export',
    'The signatures above use these types. You cannot import them by name.',
    ['| Type | Definition |', '|---|---|', ...rows.sort()].join('\n'),
  );
  const title =
    '# API reference\n\nEvery export of each entry point. `npm run generate` writes this page from the TSDoc comments.';
  return `${[title, ...parts].filter(Boolean).join('\n\n')}\n`;
}

if (process.argv[1] === import.meta.filename) writeFileSync('docs/api.md', generateApi());
