import type { Function as FunctionNode, Node, SwitchStatement } from '@babel/types';
import { at, type SourceSite } from '../sources/source.js';
import { decide, type Frame, isPrimitive, type Value } from './values.js';

/** Every value that a function may return, without the branches that its arguments rule out. */
export function listReturned(site: SourceSite<FunctionNode>, frame: Frame): Value[] {
  const { body } = site.node;
  if (body.type !== 'BlockStatement') return frame.evaluate(at(site, body));
  const returned: Value[] = [];
  const evaluate = (node: Node): Value[] => frame.evaluate(at(site, node));

  /** Gives whether the statement always leaves the function. */
  function visit(node: Node | null | undefined): boolean {
    switch (node?.type) {
      case 'ReturnStatement':
        returned.push(...(node.argument ? evaluate(node.argument) : [null]));
        return true;
      case 'ThrowStatement':
        return true;
      case 'BlockStatement':
        return node.body.some(visit);
      case 'IfStatement': {
        const truth = decide(evaluate(node.test));
        if (truth !== undefined) return visit(truth ? node.consequent : node.alternate);
        return [node.consequent, node.alternate].map(visit).every(Boolean);
      }
      case 'TryStatement':
        return [node.block, node.handler?.body ?? node.finalizer].map(visit).every(Boolean);
      case 'SwitchStatement':
        return visitSwitch(node);
      default:
        if (node?.type.endsWith('Statement') && 'body' in node) visit(node.body as Node);
        return false;
    }
  }

  function visitSwitch({ discriminant, cases }: SwitchStatement): boolean {
    const subject = evaluate(discriminant);
    const labels = cases.map(({ test }) => (test ? evaluate(test) : []));
    if (subject.length !== 1 || ![...subject, ...labels.flat()].every(isPrimitive)) {
      const leaves = cases.map(
        ({ consequent }) => consequent.length === 0 || consequent.some(visit),
      );
      return leaves.every(Boolean) && cases.some(({ test }) => !test);
    }
    const match = labels.findIndex((values) => values.includes(subject[0] as Value));
    const start = match >= 0 ? match : cases.findIndex(({ test }) => !test);
    const statements = start < 0 ? [] : cases.slice(start).flatMap(({ consequent }) => consequent);
    const end = statements.findIndex(({ type }) => type === 'BreakStatement');
    return statements.slice(0, end < 0 ? undefined : end).some(visit);
  }

  return visit(body) ? returned : [...returned, null];
}

/** Whether a condition around a site is known to keep it from running. */
export function isRuledOut(site: SourceSite, frame: Frame): boolean {
  for (let inner = site; inner.parent; inner = inner.parent) {
    const { node } = inner.parent;
    if (node.type !== 'IfStatement' && node.type !== 'ConditionalExpression') continue;
    if (inner.node === node.test) continue;
    const truth = decide(frame.evaluate(at(site, node.test)));
    if (truth === (inner.node === node.alternate)) return true;
  }
  return false;
}
