import { isRecord, type KeyPath, lookUp } from '../adapter/index.js';
import { findDefinition } from './definition.js';
import { readLazy } from './v3-lazies.js';
import { toArray, toZodFields, type ZodFields } from './zod-issue.js';

/** A schema's definition, in the words of Zod 4. */
export interface Definition extends ZodFields {
  type: string;
  shape: Record<string, unknown> | undefined;
}

/** Lazy schemas that make new ones each time could otherwise multiply at every level. */
const MAX_SCHEMAS = 2000;

let v3Definitions: WeakMap<object, Definition> | undefined;

function readDefinition(schema: ZodFields): Definition {
  const def = findDefinition(schema) ?? {};
  if (schema._zod) return def as Definition;
  v3Definitions ??= new WeakMap();
  const upgraded = v3Definitions.get(def) ?? upgradeDefinition(def);
  v3Definitions.set(def, upgraded);
  return upgraded;
}

function upgradeDefinition(def: ZodFields): Definition {
  const type = String(def.typeName).slice('Zod'.length).toLowerCase();
  return {
    ...def,
    type,
    shape: typeof def.shape === 'function' ? def.shape() : undefined,
    element: type === 'array' ? def.type : undefined,
    innerType: type === 'branded' ? def.type : (def.innerType ?? def.schema),
  };
}

/** Zod 4 keeps what a lazy getter gave. */
function findInner(schema: ZodFields, def: Definition): unknown {
  if (def.type !== 'lazy') return def.innerType;
  return schema._zod ? toZodFields(schema._zod).innerType : readLazy(findDefinition(schema) ?? {});
}

/** The definitions of these schemas, and of all in them that judge the same value. */
export function unfold(schemas: readonly unknown[], opensUnions = true): Definition[] {
  const pending = new Set(schemas);
  const found: Definition[] = [];
  for (const schema of pending) {
    if (!isRecord(schema)) continue;
    if (pending.size > MAX_SCHEMAS) return [];
    const def = readDefinition(schema);
    found.push(def);
    const options = opensUnions || def.discriminator ? toArray(def.options) : [];
    for (const inner of [
      findInner(schema, def),
      def.in,
      def.out,
      def.left,
      def.right,
      ...options,
    ]) {
      pending.add(inner);
    }
  }
  return found;
}

export function findChild(def: Definition, key: string | number): unknown {
  const declared = lookUp(def.shape ?? {}, key) ?? toArray(def.items)[key as number];
  return declared ?? def.rest ?? def.element ?? def.valueType ?? def.catchall;
}

/** The schemas that may have judged the value that `keys` lead to, the outermost first. */
export function findDefinitions(root: unknown, keys: KeyPath): Definition[] {
  let found = unfold([root]);
  for (const key of keys) found = unfold(found.map((def) => findChild(def, key)));
  return found;
}

export const isPlainUnion = ({ type, discriminator }: Definition): boolean =>
  type === 'union' && !discriminator;

export const findUnions = (root: unknown, keys: KeyPath): Definition[] =>
  findDefinitions(root, keys).filter(isPlainUnion);

/** The values that a schema allows, if it is a literal, an enum or a union of these. */
export function listChoices(schema: unknown): unknown[] | undefined {
  const choices: unknown[] = [];
  for (const def of unfold([schema])) {
    if (def.type === 'literal') choices.push(def.values ?? [def.value]);
    else if (/enum$/.test(def.type)) choices.push(Object.values(def.entries ?? def.values ?? {}));
    else if (/^(string|number|boolean|object|array)$/.test(def.type)) return undefined;
  }
  return choices.length > 0 ? choices.flat() : undefined;
}

/** Whether a field is sure to be refused when it is absent. */
export function isRequired(schema: unknown): boolean {
  const mayAllow =
    /^(optional|default|prefault|catch|any|unknown|undefined|void|transform|custom)$/;
  return !unfold([schema]).some(
    ({ type, coerce, effect }) =>
      mayAllow.test(type) || coerce || toZodFields(effect).type === 'preprocess',
  );
}
