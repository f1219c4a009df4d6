import type { Node } from '@babel/types';
import { getName } from '../../scan/scopes.js';
import { at, quote, type Source, type SourceSite } from './source.js';
import { listNames } from './writes.js';

/** Where an export comes from. */
export type Export =
  | { site: SourceSite; variable?: string }
  /** Another module, or one of its exports. */
  | { site: SourceSite; from: string; name: string | undefined };

export interface Exports {
  named: Map<string, Export>;
  /** The modules of `export *`. */
  passedOn: { site: SourceSite; from: string }[];
  /** The value of `module.exports`. */
  whole: SourceSite | undefined;
}

export function indexExports({ sites }: Source): Exports {
  const exports: Exports = { named: new Map(), passedOn: [], whole: undefined };
  const [program] = sites.values();
  for (const node of program?.node.type === 'Program' ? program.node.body : []) {
    const site = sites.get(node);
    if (site) addExports(exports, node, site);
  }
  return exports;
}

function addExports(exports: Exports, node: Node, site: SourceSite): void {
  const { named, passedOn } = exports;
  if (node.type === 'ExportAllDeclaration') passedOn.push({ site, from: node.source.value });
  else if (node.type === 'ExportDefaultDeclaration') {
    named.set('default', { site: at(site, node.declaration) ?? site });
  } else if (node.type === 'ExportNamedDeclaration') {
    for (const variable of listDeclared(node.declaration)) named.set(variable, { site, variable });
    for (const specifier of node.specifiers) {
      const local = 'local' in specifier ? getName(specifier.local) : undefined;
      named.set(
        getName(specifier.exported) as string,
        node.source ? { site, from: node.source.value, name: local } : { site, variable: local },
      );
    }
  } else if (
    node.type === 'ExpressionStatement' &&
    node.expression.type === 'AssignmentExpression'
  ) {
    const target = quote(site, node.expression.left);
    const value = at(site, node.expression.right);
    const name = /^(?:module\.)?exports\.([\w$]+)$/.exec(target)?.[1];
    if (name) named.set(name, { site: value });
    else if (target === 'module.exports') exports.whole = value;
  }
}

function listDeclared(node: Node | null | undefined): string[] {
  if (node?.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ id }) => listNames(id));
  return node && 'id' in node && node.id ? listNames(node.id) : [];
}
