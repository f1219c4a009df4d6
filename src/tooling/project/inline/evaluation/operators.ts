import type {
  BinaryExpression,
  LogicalExpression,
  TemplateLiteral,
  UnaryExpression,
} from '@babel/types';
import { at, type SourceSite } from '../sources/source.js';
import {
  decide,
  type Frame,
  isPrimitive,
  type Primitive,
  toUnknown,
  Unknown,
  type Value,
} from './values.js';

// The operands are any primitives. They are typed as numbers so that JavaScript's own rules apply.
const BINARY: Record<string, (left: number, right: number) => Primitive> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  '<<': (left, right) => left << right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
};

/**
 * Computes a result for each value of the operands. Only one operand may have several:
 * two that vary often do so together, and most of their combinations never occur.
 */
export function combine(
  site: SourceSite,
  operands: readonly Value[][],
  compute: (picked: Primitive[]) => Value,
): Value[] {
  const known = operands.map((values) => values.filter(isPrimitive));
  const causes = operands.flat().filter((value) => !isPrimitive(value));
  if (known.filter(({ length }) => length > 1).length > 1) return [toUnknown(site, causes)];
  const count = known.reduce((product, { length }) => product * length, 1);
  const results = Array.from({ length: count }, (_, index) =>
    compute(known.map((values) => values[index % values.length] as Primitive)),
  );
  return causes.length > 0 ? [...results, toUnknown(site, causes)] : results;
}

/** No author means a text to say "undefined", or to have a gap where a name should be. */
function dropMissing(values: Value[]): Value[] {
  const isOpen = values.some((value) => value instanceof Unknown);
  return values.filter(
    (value) => value !== null && !Number.isNaN(value) && !(isOpen && value === ''),
  );
}

export function evaluateTemplate(site: SourceSite<TemplateLiteral>, frame: Frame): Value[] {
  const { expressions, quasis } = site.node;
  const operands = expressions.map((each) => dropMissing(frame.evaluate(at(site, each))));
  return combine(site, operands, (picked) =>
    quasis.map(({ value }, index) => `${value.cooked}${picked[index] ?? ''}`).join(''),
  );
}

export function evaluateBinary(site: SourceSite<BinaryExpression>, frame: Frame): Value[] {
  const { left, right, operator } = site.node;
  const isLoose = operator === '==' || operator === '!=';
  const operands = [left, right].map((each) => frame.evaluate(at(site, each)));
  const isTestForNull = isLoose && operands[1]?.[0] === null;
  const compute = BINARY[isTestForNull ? `${operator}=` : operator];
  if (!compute) return [toUnknown(site)];
  return combine(site, operator === '+' ? operands.map(dropMissing) : operands, ([a, b]) =>
    compute((a ?? undefined) as number, (b ?? undefined) as number),
  );
}

export function evaluateUnary(site: SourceSite<UnaryExpression>, frame: Frame): Value[] {
  const { operator, argument } = site.node;
  if (operator === 'void') return [null];
  const values = frame.evaluate(at(site, argument));
  if (operator === '-') return combine(site, [values], ([value]) => -(value as number));
  if (operator === 'typeof') {
    return combine(site, [values], ([value]) => (value === null ? 'undefined' : typeof value));
  }
  const truth = operator === '!' ? decide(values) : undefined;
  return [truth === undefined ? toUnknown(site, values) : !truth];
}

export function evaluateLogical(site: SourceSite<LogicalExpression>, frame: Frame): Value[] {
  const { left, right, operator } = site.node;
  const values = frame.evaluate(at(site, left));
  const isFinal = (value: Value): boolean =>
    operator === '??' ? value !== null : Boolean(value) === (operator === '||');
  if (values.length > 0 && values.every((value) => !(value instanceof Unknown) && isFinal(value))) {
    return values;
  }
  const kept = values.flatMap((value): Value[] => {
    if (value instanceof Unknown) return [operator === '&&' ? false : value];
    return isFinal(value) ? [value] : [];
  });
  return [...kept, ...frame.evaluate(at(site, right))];
}
