import { getName } from '../scan/scopes.js';
import type { Closure, Value } from './evaluation/values.js';
import { at, findAncestor, type SourceSite } from './sources/source.js';

/** The errors that a function throws itself, and what it assigns to any `message`. */
export function listEffects({ site: owner, frame }: Closure): Value[] {
  const isInside = (site: SourceSite): boolean =>
    findAncestor(site, (each) => each === owner) !== undefined;
  const isCaught = (site: SourceSite): boolean =>
    findAncestor(site, (each) => each === owner || isTried(each)) !== owner;

  return [...owner.source.sites.values()].flatMap((site) => {
    const { node } = site;
    if (node.type === 'ThrowStatement' && isInside(site) && !isCaught(site)) {
      return frame.evaluate(at(site, node.argument)).filter((thrown) => thrown instanceof Map);
    }
    const isMessage =
      node.type === 'AssignmentExpression' &&
      node.operator === '=' &&
      node.left.type === 'MemberExpression' &&
      getName(node.left.property) === 'message';
    return isMessage && isInside(site) ? frame.evaluate(at(site, node.right)) : [];
  });
}

const isTried = ({ node, parent }: SourceSite): boolean =>
  parent?.node.type === 'TryStatement' && parent.node.block === node && !!parent.node.handler;
