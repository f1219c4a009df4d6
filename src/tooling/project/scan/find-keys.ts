import type { Node } from '@babel/types';
import { isRecord } from '../../../internal/is-record.js';
import { type FilePosition, InputError } from '../../../node/input-error.js';
import { labelCode, optionCode } from '../../../registry/code.js';
import { toDefinition } from '../../../registry/definition.js';
import type { KeyDefinition } from '../../../registry/key.js';
import { createEvaluator, Imported, type Value } from './evaluate.js';
import { getName, listSites, type Site } from './scopes.js';

/** The keys of one source file, and the places that may define others. */
export interface FoundKeys {
  keys: { key: KeyDefinition; place: FilePosition; isPartial: boolean }[];
  dynamic: FilePosition[];
  /** From functions with our names that may be ours, as with an automatic import. */
  untraced: { code: string; place: FilePosition }[];
  /** Where the file passes our functions on to other files. */
  exported: FilePosition[];
}

const DEFINERS = ['defineIssue', 'defineLabel', 'defineOptions'];

export const AT_RUN_TIME =
  'This key is known only at run time, so no key is marked unused. Write its code and text as literals, or use --import with a module that runs it.';

/** `isOurs` says whether a module specifier gives our functions. `language` is for keys that name none. */
export function findKeys(
  program: Node,
  positionAt: (offset: number) => FilePosition,
  isOurs: (from: string) => boolean,
  language: string,
): FoundKeys {
  const evaluate = createEvaluator();
  const found: FoundKeys = { keys: [], dynamic: [], untraced: [], exported: [] };
  const sites = listSites(program);
  const findDefiner = (value: Value): string | undefined =>
    value instanceof Imported && isOurs(value.from)
      ? DEFINERS.find((name) => name === value.name)
      : undefined;
  // Import declarations are no sites, so this is a `require`, an `import()` or the like.
  const loadsUs = sites.some(({ node }) => node.type === 'StringLiteral' && isOurs(node.value));

  for (const site of sites.sort((a, b) => (a.node.start ?? 0) - (b.node.start ?? 0))) {
    const { node, scope } = site;
    const place = (): FilePosition => positionAt(node.start ?? 0);
    if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression') {
      const callee = evaluate(node.callee, scope);
      const definer = findDefiner(callee);
      const name =
        callee instanceof Imported
          ? callee.name
          : getName('property' in node.callee ? node.callee.property : node.callee);
      if (!definer && !DEFINERS.includes(name ?? '')) continue;
      const [first, second, options] = node.arguments.map((each) => evaluate(each, scope));
      const texts = listTexts(definer ?? (name as string), first, second);
      if (!definer) {
        const isVueMacro = first instanceof Map;
        if (loadsUs && callee === undefined && !isVueMacro) found.dynamic.push(place());
        for (const [code] of texts) found.untraced.push({ code, place: place() });
        continue;
      }
      const isPartial = node.arguments.length > 2 && !isWhole(options);
      const literals = texts.filter(
        (pair): pair is [string, string] => typeof pair[1] === 'string',
      );
      const isEmptyList = texts.length === 0 && second instanceof Map && second.size === 0;
      if (literals.length < Math.max(texts.length, 1) && !isEmptyList) found.dynamic.push(place());
      for (const [code, message] of literals) {
        const key = toKey(definer, code, message, options, language, place());
        found.keys.push({ key, place: place(), isPartial });
      }
    } else if (reExports(node, isOurs)) {
      found.exported.push(place());
    } else {
      const use = classifyUse(site);
      if (use && findDefiner(evaluate(node, scope))) found[use].push(place());
    }
  }
  return found;
}

/** The codes that a call defines, each with its text. None if only running it would tell. */
function listTexts(definer: string, name: Value, text: Value): [code: string, text: Value][] {
  if (typeof name !== 'string') return [];
  if (definer !== 'defineOptions')
    return [[definer === 'defineLabel' ? labelCode(name) : name, text]];
  return text instanceof Map
    ? Array.from(text, ([value, each]) => [optionCode(name, value), each])
    : [];
}

function toKey(
  definer: string,
  code: string,
  message: string,
  options: Value,
  language: string,
  place: FilePosition,
): KeyDefinition {
  const given = toPlain(options) ?? {};
  try {
    return toDefinition(definer, code, message, isRecord(given) ? { language, ...given } : given);
  } catch (error) {
    throw new InputError((error as Error).message, place);
  }
}

function reExports(node: Node, isOurs: (from: string) => boolean): boolean {
  if (node.type === 'ExportAllDeclaration') return isOurs(node.source.value);
  if (node.type !== 'ExportNamedDeclaration' || !node.source || !isOurs(node.source.value))
    return false;
  return node.specifiers.some(
    (each) => each.type !== 'ExportSpecifier' || DEFINERS.includes(each.local.name),
  );
}

/** How a name leaves our sight, if it does: to other code, as in `rows.map(defineIssue)`, or as an export. */
function classifyUse({ node, parent }: Site): 'dynamic' | 'exported' | undefined {
  const user = parent?.node;
  if (!user || (node.type !== 'Identifier' && node.type !== 'MemberExpression')) return undefined;
  if (user.type === 'ExportSpecifier') return user.local === node ? 'exported' : undefined;
  if (user.type === 'ExportDefaultDeclaration') return 'exported';
  if (user.type === 'VariableDeclarator') {
    const isExported = parent.parent?.parent?.node.type === 'ExportNamedDeclaration';
    return isExported && user.init === node ? 'exported' : undefined;
  }
  if (parent.parent?.node.type === 'ObjectPattern') return undefined;
  const fields = user as {
    object?: Node;
    value?: unknown;
    right?: Node;
    argument?: Node;
    arguments?: Node[];
    elements?: Node[];
  };
  const { object, value, right, argument, arguments: args = [], elements = [] } = fields;
  return [object, value, right, argument].includes(node) ||
    args.includes(node) ||
    elements.includes(node)
    ? 'dynamic'
    : undefined;
}

function isWhole(value: Value): boolean {
  if (value instanceof Map) return [...value.values()].every(isWhole);
  return value !== undefined && !(value instanceof Imported);
}

/** Options that cannot be read are left out: they only explain a key, whose text we have. */
function toPlain(value: Value): unknown {
  if (!(value instanceof Map)) return value instanceof Imported ? undefined : value;
  const pairs = Array.from(value, ([name, inner]) => [name, toPlain(inner)]);
  return Object.fromEntries(pairs.filter(([, inner]) => inner !== undefined));
}
