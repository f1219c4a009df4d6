import type { Node } from '@babel/types';

/** What a name stands for, as far as it can be told without running the code. */
type Binding =
  | { kind: 'import'; from: string; names: string[] }
  /** The value of `init`, or the property of it that `names` lead to. */
  | { kind: 'constant'; init: Node; scope: Scope; names: string[] }
  | { kind: 'unknown' };

export interface Scope {
  bindings: Map<string, Binding>;
  parent: Scope | undefined;
  isFunction: boolean;
}

/** A node, with where it stands. */
export interface Site {
  node: Node;
  parent: Site | undefined;
  scope: Scope;
}

const UNKNOWN: Binding = { kind: 'unknown' };
const BLOCK =
  /^(BlockStatement|StaticBlock|CatchClause|For\w*Statement|SwitchStatement|TSModuleBlock)$/;
const ASSIGNS = /^(AssignmentExpression|For(In|Of)Statement)$/;
const MUTATES = /^(push|pop|shift|unshift|splice|sort|reverse|fill)$/;
const TYPE_ONLY = /^(TS(Type(Annotation|Alias|Param)|Interface|Declare)|ImportDeclaration)/;

/** The nearest scope that declares a name. */
export function findScope(name: string, start: Scope): Scope | undefined {
  let scope: Scope | undefined = start;
  while (scope && !scope.bindings.has(name)) scope = scope.parent;
  return scope;
}

export function lookUp(name: string, scope: Scope): Binding | undefined {
  return findScope(name, scope)?.bindings.get(name);
}

/** Lists every node that runs, with its scope. All names are bound by the time it returns. */
export function listSites(program: Node): Site[] {
  const sites: Site[] = [];
  const scope: Scope = { bindings: new Map(), parent: undefined, isFunction: true };
  const pending: Site[] = [{ node: program, parent: undefined, scope }];
  for (let site = pending.pop(); site; site = pending.pop()) {
    const inner = declare(site);
    if (TYPE_ONLY.test(site.node.type)) continue;
    sites.push(site);
    for (const field of Object.values(site.node)) {
      if (typeof field !== 'object') continue;
      for (const child of Array.isArray(field) ? field : [field]) {
        if (typeof child?.type === 'string')
          pending.push({ node: child, parent: site, scope: inner });
      }
    }
  }
  for (const { node, scope } of sites) {
    if (ASSIGNS.test(node.type) && 'left' in node) forget(node.left, scope);
    if (node.type === 'UpdateExpression') forget(node.argument, scope);
    if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
      const method = getName(node.callee.property) ?? '';
      const target = method === 'assign' ? node.arguments[0] : MUTATES.test(method) && node.callee;
      if (target) forget(target, scope);
    }
  }
  return sites;
}

/** Binds the names that a node declares, and gives the scope of its children. */
function declare({ node, scope }: Site): Scope {
  if (node.type === 'ImportDeclaration') {
    for (const specifier of node.specifiers) {
      const imported =
        specifier.type === 'ImportSpecifier' ? getName(specifier.imported) : undefined;
      const names = specifier.type === 'ImportNamespaceSpecifier' ? [] : [imported ?? 'default'];
      scope.bindings.set(specifier.local.name, { kind: 'import', from: node.source.value, names });
    }
  } else if (node.type === 'TSImportEqualsDeclaration' && 'expression' in node.moduleReference) {
    const from = node.moduleReference.expression.value;
    scope.bindings.set(node.id.name, { kind: 'import', from, names: [] });
  } else if (node.type === 'VariableDeclaration') {
    let home = scope;
    while (node.kind === 'var' && !home.isFunction) home = home.parent as Scope;
    for (const { id, init } of node.declarations) {
      bind(id, home, init ? { kind: 'constant', init, scope, names: [] } : UNKNOWN);
    }
  } else if (node.type === 'TSEnumDeclaration') {
    scope.bindings.set(node.id.name, { kind: 'constant', init: node, scope, names: [] });
  } else if ((node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') && node.id) {
    bind(node.id, scope, UNKNOWN);
  }

  const isFunction = 'params' in node && 'body' in node;
  if (!isFunction && !BLOCK.test(node.type)) return scope;
  const inner: Scope = { bindings: new Map(), parent: scope, isFunction };
  if (isFunction) for (const param of node.params) bind(param, inner, UNKNOWN);
  if (node.type === 'FunctionExpression' && node.id) bind(node.id, inner, UNKNOWN);
  if (node.type === 'CatchClause' && node.param) bind(node.param, inner, UNKNOWN);
  return inner;
}

function bind(pattern: Node, scope: Scope, binding: Binding): void {
  if (pattern.type === 'Identifier') {
    scope.bindings.set(pattern.name, scope.bindings.has(pattern.name) ? UNKNOWN : binding);
  } else if (pattern.type === 'ObjectPattern') {
    for (const property of pattern.properties) {
      const name = 'key' in property && !property.computed ? getName(property.key) : undefined;
      const part =
        name && 'names' in binding ? { ...binding, names: [...binding.names, name] } : UNKNOWN;
      bind('value' in property ? property.value : property, scope, part);
    }
  } else if (pattern.type === 'ArrayPattern') {
    for (const element of pattern.elements) if (element) bind(element, scope, UNKNOWN);
  } else if (pattern.type === 'AssignmentPattern') bind(pattern.left, scope, UNKNOWN);
  else if (pattern.type === 'RestElement') bind(pattern.argument, scope, UNKNOWN);
  else if (pattern.type === 'TSParameterProperty') bind(pattern.parameter, scope, UNKNOWN);
}

/** A variable that is assigned to, or whose property is, is no constant. */
function forget(target: Node, scope: Scope | undefined): void {
  if (target.type === 'MemberExpression') forget(target.object, scope);
  if (target.type === 'ObjectProperty') forget(target.value, scope);
  const parts =
    target.type === 'ArrayPattern'
      ? target.elements
      : target.type === 'ObjectPattern'
        ? target.properties
        : [];
  for (const part of parts) if (part) forget(part, scope);
  if (target.type !== 'Identifier' || !scope) return;
  const binding = scope.bindings.get(target.name);
  if (!binding) forget(target, scope.parent);
  else if (binding.kind === 'constant') scope.bindings.set(target.name, UNKNOWN);
}

/** The name of a property or an export, written as a word or in quotes. */
export function getName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  return node.type === 'StringLiteral' || node.type === 'NumericLiteral'
    ? `${node.value}`
    : undefined;
}
