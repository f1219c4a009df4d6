import type { Node } from '@babel/types';
import { append } from '../../maps.js';
import { findScope, getName, type Scope } from '../../scan/scopes.js';
import {
  at,
  findReceiver,
  getCalleeName,
  isCall,
  isFunction,
  type Source,
  type SourceSite,
  unwrap,
} from './source.js';

/** One place where a variable gets a value. */
export type Write =
  /** With no `value`, it gets one that only running the code would tell. */
  | { pattern: SourceSite; value: SourceSite | undefined }
  /** As in `schema = schema.min(1).optional()`. */
  | { pattern: SourceSite; methods: string[] }
  /** A function's parameter, or a loop's variable. */
  | { pattern: SourceSite; owner: SourceSite; index: number };

export type Writes = Map<Scope, Map<string, Write[]>>;

export function indexWrites({ sites }: Source): Writes {
  const writes: Writes = new Map();
  for (const site of sites.values()) {
    for (const write of listWrites(site)) {
      // A declared function's name stands in the scope around it.
      const start =
        'value' in write && site.node.type === 'FunctionDeclaration' ? site : write.pattern;
      for (const name of listNames(write.pattern.node)) {
        const scope = findScope(name, start.scope);
        if (!scope) continue;
        if (!writes.has(scope)) writes.set(scope, new Map());
        append(writes.get(scope) as Map<string, Write[]>, name, write);
      }
    }
  }
  return writes;
}

function listWrites(site: SourceSite): Write[] {
  const { node } = site;
  const assign = (pattern: Node, value?: Node): Write[] => [
    { pattern: at(site, pattern), value: value && at(site, value) },
  ];
  if (isFunction(site)) {
    // TypeScript's `this: Type` takes no argument.
    const params = site.node.params
      .filter((param) => getName(param) !== 'this')
      .map((param, index) => ({
        pattern: at(site, param),
        owner: site,
        index,
      }));
    return 'id' in node && node.id ? [...params, ...assign(node.id, node)] : params;
  }
  switch (node.type) {
    case 'VariableDeclarator':
      return node.init ? assign(node.id, node.init) : [];
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return node.id ? assign(node.id, node) : [];
    case 'AssignmentExpression': {
      const methods = listChainedMethods(at(site, node.right), getName(node.left));
      if (methods) return [{ pattern: at(site, node.left), methods }];
      return assign(node.left, /^(\|\||\?\?|&&)?=$/.test(node.operator) ? node.right : undefined);
    }
    case 'UpdateExpression':
      return assign(node.argument);
    case 'ForOfStatement': {
      const pattern = 'declarations' in node.left ? node.left.declarations[0]?.id : node.left;
      return pattern ? [{ pattern: at(site, pattern), owner: site, index: 0 }] : [];
    }
    default:
      return [];
  }
}

/** The methods of a chain of calls, if it starts at the variable `name`. */
function listChainedMethods(site: SourceSite, name: string | undefined): string[] | undefined {
  const methods: string[] = [];
  let link: SourceSite | undefined = site;
  while (link) {
    const inner: SourceSite = at(link, unwrap(link.node));
    if (!isCall(inner))
      return name && methods.length > 0 && getName(inner.node) === name ? methods : undefined;
    methods.push(getCalleeName(inner));
    link = findReceiver(inner);
  }
  return undefined;
}

/** The variables that a pattern sets. */
export function listNames(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((each) => listNames('value' in each ? each.value : each));
    case 'ArrayPattern':
      return pattern.elements.flatMap(listNames);
    case 'AssignmentPattern':
      return listNames(pattern.left);
    case 'RestElement':
      return listNames(pattern.argument);
    default:
      return [];
  }
}
