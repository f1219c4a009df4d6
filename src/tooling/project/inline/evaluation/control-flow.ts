import type { Function as FunctionNode, Node, Statement, SwitchStatement } from '@babel/types';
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

  function visitSwitch(node: SwitchStatement): boolean {
    const statements = listStatementsRun(node, evaluate);
    if (statements) return statements.some(visit);
    const leaves = node.cases.map(
      ({ consequent }) => consequent.length === 0 || consequent.some(visit),
    );
    return leaves.every(Boolean) && node.cases.some(({ test }) => !test);
  }

  return visit(body) ? returned : [...returned, null];
}

/** Whether the arguments in a frame are known to keep a site from running. */
export function isRuledOut(site: SourceSite, frame: Frame): boolean {
  const evaluate = (node: Node): Value[] => frame.evaluate(at(site, node));

  function skips(parent: Node, child: Node): boolean {
    switch (parent.type) {
      case 'IfStatement':
      case 'ConditionalExpression':
        return (
          child !== parent.test && decide(evaluate(parent.test)) === (child === parent.alternate)
        );
      case 'BlockStatement':
        return parent.body.slice(0, parent.body.indexOf(child as Statement)).some(returnsEarly);
      case 'SwitchStatement':
        return (
          child.type === 'SwitchCase' &&
          listStatementsRun(parent, evaluate)?.includes(child.consequent[0] as Statement) === false
        );
      default:
        return false;
    }
  }

  function returnsEarly(node: Statement): boolean {
    return (
      node.type === 'IfStatement' &&
      endsInJump(node.consequent) &&
      decide(evaluate(node.test)) === true
    );
  }

  for (let inner = site; inner.parent; inner = inner.parent) {
    if (skips(inner.parent.node, inner.node)) return true;
  }
  return false;
}

/** The statements that a switch runs, if it is known which case applies. */
function listStatementsRun(
  { discriminant, cases }: SwitchStatement,
  evaluate: (node: Node) => Value[],
): Statement[] | undefined {
  const [subject, ...others] = evaluate(discriminant);
  if (subject === undefined || others.length > 0 || !isPrimitive(subject)) return undefined;
  const labels = cases.map(({ test }) => (test ? evaluate(test) : []));
  if (!labels.flat().every(isPrimitive)) return undefined;
  const match = labels.findIndex((values) => values.includes(subject));
  const start = match >= 0 ? match : cases.findIndex(({ test }) => !test);
  const statements = start < 0 ? [] : cases.slice(start).flatMap(({ consequent }) => consequent);
  const end = statements.findIndex(endsInJump);
  return end < 0 ? statements : statements.slice(0, end + 1);
}

function endsInJump(node: Statement | undefined): boolean {
  if (node?.type === 'BlockStatement') return endsInJump(node.body.at(-1));
  return /^(Return|Throw|Break|Continue)Statement$/.test(node?.type ?? '');
}
