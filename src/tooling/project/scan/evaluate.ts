import type { CallExpression, Node, ObjectExpression } from '@babel/types';
import { getName, lookUp, type Scope } from './scopes.js';

/** A module, or one of its exports. */
export class Imported {
  constructor(
    readonly from: string,
    readonly name?: string,
  ) {}
}

/** What an expression gives. `undefined` means that only running the code would tell. */
export type Value = string | number | Imported | Value[] | Map<string, Value> | undefined;

/** How deep one expression is followed, so that a long chain cannot overflow the call stack. */
const MAX_DEPTH = 1000;

/** Works out literals, their joins, the constants of the file, and what is imported. */
export function createEvaluator(): (node: Node | null | undefined, scope: Scope) => Value {
  const known = new Map<Node, Value>();
  let depth = 0;

  function evaluate(node: Node | null | undefined, scope: Scope): Value {
    if (!node) return undefined;
    if (!known.has(node) && depth < MAX_DEPTH) {
      known.set(node, undefined); // Ends a constant that is defined by itself.
      depth++;
      known.set(node, compute(node, scope));
      depth--;
    }
    return known.get(node);
  }

  function compute(node: Node, scope: Scope): Value {
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
        return node.value;
      case 'TemplateLiteral': {
        const values = node.expressions.map((expression) => evaluate(expression, scope));
        if (!values.every(isScalar)) return undefined;
        return node.quasis
          .map(({ value }, index) => `${value.cooked}${values[index] ?? ''}`)
          .join('');
      }
      case 'BinaryExpression': {
        const [left, right] = [evaluate(node.left, scope), evaluate(node.right, scope)];
        if (node.operator !== '+' || !isScalar(left) || !isScalar(right)) return undefined;
        return typeof left === 'number' && typeof right === 'number'
          ? left + right
          : `${left}${right}`;
      }
      case 'Identifier': {
        const binding = lookUp(node.name, scope);
        if (!binding || binding.kind === 'unknown') return undefined;
        const whole =
          'from' in binding ? new Imported(binding.from) : evaluate(binding.init, binding.scope);
        return binding.names.reduce(readProperty, whole);
      }
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return readProperty(
          evaluate(node.object, scope),
          findKey(node.property, node.computed, scope),
        );
      case 'ArrayExpression':
        return node.elements.map((element) => evaluate(element, scope));
      case 'ObjectExpression':
        return computeObject(node, scope);
      case 'TSEnumDeclaration':
        return new Map(
          node.members.map(({ id, initializer }) => [
            getName(id) as string,
            evaluate(initializer, scope),
          ]),
        );
      case 'CallExpression':
        return computeCall(node, scope);
      default:
        return evaluate(findWrapped(node), scope);
    }
  }

  function findKey(key: Node, computed: boolean, scope: Scope): string | undefined {
    const name = computed ? evaluate(key, scope) : getName(key);
    return isScalar(name) ? String(name) : undefined;
  }

  function computeObject({ properties }: ObjectExpression, scope: Scope): Value {
    let object = new Map<string, Value>();
    for (const property of properties) {
      if (property.type === 'SpreadElement') {
        const spread = evaluate(property.argument, scope);
        // What we cannot read may replace anything before it.
        if (!(spread instanceof Map)) object = new Map([['...', undefined]]);
        else for (const [name, value] of spread) object.set(name, value);
      } else {
        const name = findKey(property.key, property.computed, scope);
        if (name === undefined) object = new Map([['...', undefined]]);
        else object.set(name, 'value' in property ? evaluate(property.value, scope) : undefined);
      }
    }
    return object;
  }

  function computeCall({ callee, arguments: [first] }: CallExpression, scope: Scope): Value {
    const argument = evaluate(first, scope);
    if (callee.type === 'Import' || getName(callee) === 'require') {
      return typeof argument === 'string' ? new Imported(argument) : undefined;
    }
    if (callee.type !== 'MemberExpression') return undefined;
    const method = getName(callee.property);
    if (method === 'freeze' && getName(callee.object) === 'Object') return argument;
    const list = evaluate(callee.object, scope);
    if (method !== 'join' || !Array.isArray(list) || !list.every(isScalar)) return undefined;
    return !first || isScalar(argument) ? list.join(String(argument ?? ',')) : undefined;
  }

  return evaluate;
}

/** The expression inside a cast or the like, which gives the same value. */
export function findWrapped(node: Node): Node | undefined {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return node.expression;
    case 'AwaitExpression':
      return node.argument;
    case 'SequenceExpression':
      return node.expressions.at(-1);
    default:
      return undefined;
  }
}

export function isScalar(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

function readProperty(owner: Value, name: string | undefined): Value {
  if (name === undefined) return undefined;
  if (owner instanceof Map) return owner.get(name);
  if (!(owner instanceof Imported)) return undefined;
  const isModule = owner.name === undefined || owner.name === 'default';
  return isModule ? new Imported(owner.from, name) : undefined;
}
