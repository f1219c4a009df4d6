import type {
  CallExpression,
  Function as FunctionNode,
  MemberExpression,
  Node,
} from '@babel/types';
import { type FilePosition, positionsIn } from '../../../../node/input-error.js';
import { findWrapped } from '../../scan/evaluate.js';
import { parseProgram } from '../../scan/parse-program.js';
import { getName, listSites, lookUp, type Site } from '../../scan/scopes.js';
import { extractScript } from './extract-script.js';

/** A parsed file. */
export interface Source {
  file: string;
  text: string;
  sites: Map<Node, SourceSite>;
  /** With those of `new`. In the order in which they end, so that a chain is read from its start. */
  calls: CallSite[];
  positionAt(offset: number): FilePosition;
}

export interface SourceSite<Type extends Node = Node> extends Site {
  node: Type;
  parent: SourceSite | undefined;
  source: Source;
}

export type CallSite = SourceSite<CallExpression>;

export function parseSource(file: string, text: string): Source {
  const { code, extension, shift } = extractScript(file, text);
  const positionInText = positionsIn(file, text);
  const positionAt = (offset: number): FilePosition => positionInText(Math.max(offset - shift, 0));
  const source: Source = { file, text: code, sites: new Map(), calls: [], positionAt };
  for (const each of listSites(parseProgram(code, file, positionAt, extension))) {
    const site = each as SourceSite;
    site.source = source;
    source.sites.set(site.node, site);
    if (isCall(site) || site.node.type === 'NewExpression') source.calls.push(site as CallSite);
  }
  source.calls.sort((a, b) => (a.node.end ?? 0) - (b.node.end ?? 0));
  return source;
}

/** The site of another node of the same file. */
export const at = <Type extends Node>({ source }: SourceSite, node: Type): SourceSite<Type> =>
  source.sites.get(node) as SourceSite<Type>;

export const isCall = (site: SourceSite | undefined): site is CallSite =>
  site?.node.type === 'CallExpression' || site?.node.type === 'OptionalCallExpression';

export const isFunction = (site: SourceSite): site is SourceSite<FunctionNode> =>
  'params' in site.node && 'body' in site.node;

export const locate = ({ node, source }: SourceSite): FilePosition =>
  source.positionAt(node.start ?? 0);

export const quote = ({ source }: SourceSite, { start, end }: Node): string =>
  source.text.slice(start ?? 0, end ?? 0);

export function unwrap(node: Node): Node {
  let inner = node;
  for (let next = findWrapped(inner); next; next = findWrapped(inner)) inner = next;
  return inner;
}

export function findAncestor(
  site: SourceSite,
  matches: (ancestor: SourceSite) => boolean,
): SourceSite | undefined {
  let ancestor = site.parent;
  while (ancestor && !matches(ancestor)) ancestor = ancestor.parent;
  return ancestor;
}

/** The `a` of `a.b()`. */
export function findReceiver(call: CallSite): SourceSite | undefined {
  const callee = unwrap(call.node.callee);
  return 'property' in callee && 'object' in callee ? at(call, callee.object) : undefined;
}

/** The last word of what is called, as it was named before any `as`. */
export function getCalleeName({ node, scope }: CallSite): string {
  const callee = unwrap(node.callee);
  if ('property' in callee) return getName(callee.property) ?? '';
  if (callee.type !== 'Identifier') return '';
  const binding = lookUp(callee.name, scope);
  if (!binding || binding.kind === 'unknown') return callee.name;
  const isMember = binding.kind === 'constant' && binding.init.type === 'MemberExpression';
  return (
    binding.names.at(-1) ??
    ((isMember && getName((binding.init as MemberExpression).property)) || callee.name)
  );
}

/** The name that a declaration, a property or an assignment gives to its value. */
export function getGivenName({ node }: SourceSite): string | undefined {
  if (node.type === 'ExportDefaultDeclaration') return 'default';
  if (node.type === 'AssignmentExpression') {
    return getName('property' in node.left ? node.left.property : node.left);
  }
  if ('key' in node) return 'computed' in node && node.computed ? undefined : getName(node.key);
  return 'id' in node && node.id ? getName(node.id) : undefined;
}
