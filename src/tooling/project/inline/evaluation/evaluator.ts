import type { Node } from '@babel/types';
import { memoize } from '../../maps.js';
import { findWrapped } from '../../scan/evaluate.js';
import { getName } from '../../scan/scopes.js';
import type { Export } from '../sources/exports.js';
import { at, findAncestor, isCall, isFunction, type SourceSite } from '../sources/source.js';
import type { SourceSet } from '../sources/source-set.js';
import { indexWrites } from '../sources/writes.js';
import { findAddedMethod } from './added-methods.js';
import { evaluateCall } from './calls.js';
import { createImporter } from './modules.js';
import {
  buildArray,
  buildError,
  buildObject,
  evaluateKey,
  OTHERS,
  readProperty,
} from './objects.js';
import { evaluateBinary, evaluateLogical, evaluateTemplate, evaluateUnary } from './operators.js';
import {
  type Arguments,
  Closure,
  decide,
  type Frame,
  Schema,
  toUnknown,
  Unknown,
  type Value,
} from './values.js';
import { readVariable } from './variables.js';

/** How deep one expression is followed. It keeps well within the call stack. */
const MAX_DEPTH = 200;
/** How many expressions one question may take. It ends recursion that branches. */
const MAX_STEPS = 20_000;
const MAX_VALUES = 500;
const MAX_TEXT_LENGTH = 10_000;

/**
 * Works out what expressions may give, across files and through calls, and runs nothing.
 * The evaluator of keys wants one certain value. This one wants all that are possible.
 */
export function createRootFrame(sources: SourceSet): Frame {
  const getWrites = memoize(indexWrites);
  const exported = new Map<object, Value[]>();
  let [depth, steps] = [0, 0];

  /** Computes each result once, and ends what is circular, too deep or too long. */
  function guard(
    results: Map<object, Value[]>,
    key: object,
    site: SourceSite,
    compute: () => Value[],
  ): Value[] {
    const known = results.get(key);
    if (known) return known;
    if (depth === 0) steps = 0;
    if (depth >= MAX_DEPTH || ++steps > MAX_STEPS) return [new Unknown(site)];
    results.set(key, []);
    depth++;
    const values = limit(site, compute());
    depth--;
    results.set(key, values);
    return values;
  }

  function readExport(found: Export): Value[] {
    const { site } = found;
    return guard(exported, 'from' in found || found.variable ? found : site, site, () => {
      if (!('from' in found))
        return found.variable ? readName(site, found.variable, root) : root.evaluate(site);
      const module = importModule(site, found.from);
      return found.name ? readProperty(site, module, found.name) : module;
    });
  }

  function readName(site: SourceSite, name: string, frame: Frame): Value[] {
    return readVariable(site, name, getWrites(site.source), frame, root);
  }

  function createFrame(bound: ReadonlyMap<SourceSite, Arguments>): Frame {
    const results = new Map<object, Value[]>();
    const frame: Frame = {
      evaluate: (site) =>
        guard(results, site, site, () =>
          site.node.type === 'Identifier'
            ? readName(site, site.node.name, frame)
            : compute(site, frame),
        ),
      importModule,
      findArguments: (owner) => bound.get(owner),
      bind: (owner, args) => createFrame(new Map(bound).set(owner, args)),
    };
    return frame;
  }

  const importModule = createImporter(sources, readExport);
  const root = createFrame(new Map());
  return root;
}

function compute(site: SourceSite, frame: Frame): Value[] {
  const { node } = site;
  const evaluate = (inner: Node): Value[] => frame.evaluate(at(site, inner));
  if (isCall(site)) return evaluateCall(site, frame);
  if (isFunction(site)) return [new Closure(site, frame)];
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return [node.value];
    case 'NullLiteral':
      return [null];
    case 'TemplateLiteral':
      return evaluateTemplate(at(site, node), frame);
    case 'BinaryExpression':
      return evaluateBinary(at(site, node), frame);
    case 'UnaryExpression':
      return evaluateUnary(at(site, node), frame);
    case 'LogicalExpression':
      return evaluateLogical(at(site, node), frame);
    case 'ConditionalExpression': {
      const truth = decide(evaluate(node.test));
      if (truth === undefined) return [node.consequent, node.alternate].flatMap(evaluate);
      return evaluate(truth ? node.consequent : node.alternate);
    }
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return evaluateKey(site, node.property, node.computed, frame).flatMap((key) =>
        readProperty(site, evaluate(node.object), key),
      );
    case 'ArrayExpression':
      return [buildArray(site, node.elements, frame)];
    case 'ObjectExpression':
      return [buildObject(site, node.properties, frame)];
    case 'TSEnumDeclaration': {
      // An enum of numbers also maps each one back to its name.
      const members = buildObject(site, node.members, frame);
      const hasOnlyTexts = node.members.every((each) => each.initializer?.type === 'StringLiteral');
      return [hasOnlyTexts ? members : members.set(OTHERS, () => [])];
    }
    case 'ClassDeclaration':
    case 'ClassExpression':
      return [buildObject(site, node.body.body, frame).set(OTHERS, () => [])];
    case 'NewExpression':
      if (getName(node.callee) === 'Error') return [buildError(site, node.arguments, frame)];
      return evaluate(node.callee).map((each) =>
        each instanceof Map ? each : toUnknown(site, [each]),
      );
    case 'ThisExpression': {
      const owner = findAncestor(
        site,
        (each) => isFunction(each) && each.node.type !== 'ArrowFunctionExpression',
      );
      const added = owner && findAddedMethod(owner);
      if (added) return [new Schema(added.validator)];
      const member = findAncestor(site, (each) =>
        /^(ClassBody|ObjectMethod)$/.test(each.node.type),
      );
      return member?.parent ? frame.evaluate(member.parent) : [new Unknown(site)];
    }
    default: {
      const wrapped = findWrapped(node);
      return wrapped ? evaluate(wrapped) : [new Unknown(site)];
    }
  }
}

function limit(site: SourceSite, values: Value[]): Value[] {
  const distinct = values.length > 1 ? [...new Set(values)] : values;
  const isTooLong = (value: Value): boolean =>
    typeof value === 'string' && value.length > MAX_TEXT_LENGTH;
  if (distinct.length <= MAX_VALUES && !distinct.some(isTooLong)) return distinct;
  return [...distinct.filter((value) => !isTooLong(value)).slice(0, MAX_VALUES), new Unknown(site)];
}
