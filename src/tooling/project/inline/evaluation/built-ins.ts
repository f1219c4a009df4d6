import type { SourceSite } from '../sources/source.js';
import { OTHERS } from './objects.js';
import { combine } from './operators.js';
import { type Lazy, toUnknown, type Value } from './values.js';

type Native = (...args: unknown[]) => Value;

/** The methods of texts and numbers that give the same result on every machine. */
const PURE_METHODS =
  /^(to(Lower|Upper)Case|toString|toFixed|trim(Start|End)?|charAt|slice|substring|concat|replace(All)?)$/;
const PURE_FUNCTIONS = /^(String|Number|Math\.(abs|ceil|floor|round|trunc|min|max|pow))$/;

/** An object's keys come in JavaScript's order, in which numbers are first. */
const listEntries = (object: Map<string, Lazy>): [string, Lazy][] =>
  Object.entries(Object.fromEntries(object));

const OBJECT_FUNCTIONS: Record<string, (object: Map<string, Lazy>) => Lazy[]> = {
  'Object.keys': (object) =>
    listEntries(object).map(([key]) => () => [key]),
  'Object.values': (object) => listEntries(object).map(([, read]) => read),
  'Object.entries': (object) =>
    listEntries(object).map(([key, read]) => () => [[() => [key], read]]),
};

/** Calls a global function such as `Math.round`, if it is one that texts are made with. */
export function callGlobal(site: SourceSite, name: string, args: Lazy[]): Value[] | undefined {
  if (name === 'Object.freeze') return args[0]?.();
  if (PURE_FUNCTIONS.test(name)) {
    const [owner, key] = name.startsWith('Math.') ? [Math, name.slice(5)] : [globalThis, name];
    return combine(
      site,
      args.map((read) => read()),
      (picked) => (Reflect.get(owner, key) as Native)(...picked),
    );
  }
  if (!Object.hasOwn(OBJECT_FUNCTIONS, name)) return undefined;
  return args[0]?.().map((value) => {
    const isWhole = value instanceof Map && !value.has(OTHERS);
    return (isWhole && OBJECT_FUNCTIONS[name]?.(value)) || toUnknown(site, [value]);
  });
}

/** Calls a method of a text, a number or a list, if it is one that texts are made with. */
export function callNative(
  site: SourceSite,
  receiver: Value,
  name: string,
  args: Lazy[],
): Value[] | undefined {
  if (Array.isArray(receiver) && name === 'join') {
    const operands = [args[0]?.() ?? [','], ...receiver.map((read) => read())];
    return combine(site, operands, ([separator, ...items]) => items.join(String(separator)));
  }
  if (receiver === null || typeof receiver === 'object' || !PURE_METHODS.test(name))
    return undefined;
  return combine(
    site,
    args.map((read) => read()),
    (picked) => {
      try {
        return (Reflect.get(Object(receiver), name) as Native).apply(
          receiver,
          picked.map((each) => each ?? undefined),
        );
      } catch {
        return toUnknown(site); // The app would throw too.
      }
    },
  );
}
