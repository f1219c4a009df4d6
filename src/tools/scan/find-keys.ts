import { type ParserPlugin, parse } from '@babel/parser';
import type { Node } from '@babel/types';
import { InputError, type Place, placesIn } from '../../node/input-error.js';
import { labelCode } from '../../registry/code.js';
import { toDefinition } from '../../registry/definition.js';
import type { KeyDefinition } from '../../registry/key.js';
import { createEvaluator, Imported, type Value } from './evaluate.js';
import { listSites, type Site } from './scopes.js';

/** The keys of one source file, and the places that define keys which only running it would show. */
export interface FoundKeys {
  keys: { key: KeyDefinition; place: Place }[];
  dynamic: Place[];
}

export const DEFINERS = ['defineIssue', 'defineLabel'];

/** `isOurs` says whether a module specifier gives our functions. */
export function findKeys(text: string, file: string, isOurs: (from: string) => boolean): FoundKeys {
  const placeAt = placesIn(file, text);
  const evaluate = createEvaluator();
  const found: FoundKeys = { keys: [], dynamic: [] };
  const sites = listSites(parseProgram(text, file, placeAt));

  for (const site of sites.sort((a, b) => (a.node.start ?? 0) - (b.node.start ?? 0))) {
    const { node, scope } = site;
    const isCall = node.type === 'CallExpression' || node.type === 'OptionalCallExpression';
    if (!isCall && !isHandedOn(site)) continue;
    const callee = evaluate(isCall ? node.callee : node, scope);
    if (
      !(callee instanceof Imported) ||
      !DEFINERS.includes(callee.name ?? '') ||
      !isOurs(callee.from)
    )
      continue;

    const place = placeAt(node.start ?? 0);
    const [name, message, options] = isCall
      ? node.arguments.map((each) => evaluate(each, scope))
      : [];
    if (typeof name !== 'string' || typeof message !== 'string') {
      found.dynamic.push(place);
      continue;
    }
    try {
      const code = callee.name === 'defineLabel' ? labelCode(name) : name;
      found.keys.push({
        key: toDefinition(callee.name as string, code, message, toPlain(options)),
        place,
      });
    } catch (error) {
      throw new InputError((error as Error).message, place);
    }
  }
  return found;
}

/** Whether a name is passed to other code, as in `rows.map(defineIssue)`, which may then call it. */
function isHandedOn({ node, parent }: Site): boolean {
  if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return false;
  const user = parent?.node;
  if (user?.type === 'MemberExpression') return user.object === node;
  return !!user && 'arguments' in user && (user.arguments as Node[]).includes(node);
}

/** Options that cannot be read are left out: they only explain a key, whose text we have. */
function toPlain(value: Value): unknown {
  if (!(value instanceof Map)) return value instanceof Imported ? undefined : value;
  return Object.fromEntries(Array.from(value, ([name, inner]) => [name, toPlain(inner)]));
}

function parseProgram(text: string, file: string, placeAt: (offset: number) => Place): Node {
  const plugins: ParserPlugin[] = [
    'decorators',
    'decoratorAutoAccessors',
    'deprecatedImportAssert',
  ];
  if (/\.[cm]?tsx?$/i.test(file)) plugins.push('typescript');
  // In a .ts file, `<T>x` is a cast.
  if (!/\.[cm]?ts$/i.test(file)) plugins.push('jsx');
  try {
    // Recovery lets pass what a compiler would judge, such as a decorated parameter.
    return parse(text, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      attachComment: false,
      plugins,
    }).program;
  } catch (error) {
    const { message, pos = 0 } = error as Error & { pos?: number };
    throw new InputError(`cannot be parsed: ${message.replace(/ \(\d+:\d+\)$/, '')}`, placeAt(pos));
  }
}
