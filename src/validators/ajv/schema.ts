import { isRecord } from '../adapter/index.js';
import { toPointerStep } from '../json-schema/pointer.js';
import { type Document, resolveReference, toDocument } from './references.js';

type Fields = Record<string, unknown>;

/** Unlike `toFields`, it takes a list too: a keyword holds its schemas in either. */
const toMembers = (value: unknown): Fields =>
  typeof value === 'object' && value ? (value as Fields) : {};

const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef'];
const OTHER_VALUES = [
  'items',
  'additionalItems',
  'unevaluatedItems',
  'contains',
  'unevaluatedProperties',
  'propertyNames',
];

let roots: WeakMap<object, Subschema> | undefined;

/** The schema of a function from `ajv.compile`. Anything else, such as an index, gives nothing. */
export function readCompiled(compiled: unknown): Subschema | undefined {
  if (typeof compiled !== 'function' || !('schema' in compiled)) return undefined;
  roots ??= new WeakMap();
  const document = toDocument(Reflect.get(compiled, 'schemaEnv') ?? compiled);
  const root =
    roots.get(compiled) ?? new Subschema(compiled.schema, document, ['#'], '', new Map());
  roots.set(compiled, root);
  return root;
}

/** A schema at one place in a compiled one. Each is made once, when an error first leads there. */
export class Subschema {
  readonly keywords: Fields;
  private readonly parts = new Map<string, Subschema>();

  constructor(
    readonly schema: unknown,
    private readonly document: Document,
    /** How an error's path may name the last `$ref` on the way here, and the path from there. */
    private readonly starts: readonly string[],
    private readonly path: string,
    private readonly targets: Map<unknown, Map<string, Subschema>>,
  ) {
    this.keywords = toMembers(schema);
    const { $id } = this.keywords;
    if (path && typeof $id === 'string')
      this.document = { ...document, ids: [...document.ids, $id] };
  }

  /** Whether an error with this path may come from a keyword of this schema. */
  isHolder(schemaPath: string, keyword: string): boolean {
    return this.starts.some((start) => schemaPath === `${start}${this.path}/${keyword}`);
  }

  /** The schemas under a keyword that holds a list or a map of them. */
  list(keyword: string): Subschema[] {
    return Object.keys(toMembers(this.keywords[keyword])).flatMap((key) => this.find(keyword, key));
  }

  /** The schema under a keyword, or under one of its names: as a list, empty if there is none. */
  find(keyword: string, name?: string): Subschema[] {
    const held = this.keywords[keyword];
    if (held === undefined || (name !== undefined && !Object.hasOwn(toMembers(held), name)))
      return [];
    const schema = name === undefined ? held : toMembers(held)[name];
    if (!isRecord(schema) && typeof schema !== 'boolean') return [];
    const step = name === undefined ? '' : `/${encodeURIComponent(toPointerStep(name).slice(1))}`;
    const path = `${this.path}/${keyword}${step}`;
    const part =
      this.parts.get(path) ?? new Subschema(schema, this.document, this.starts, path, this.targets);
    this.parts.set(path, part);
    return [part];
  }

  /** The schemas that may judge the value under a key. */
  findChildren(key: string): Subschema[] {
    const declared = this.find('properties', key);
    return [
      ...(declared.length > 0 ? declared : this.find('additionalProperties')),
      ...this.list('patternProperties'),
      ...this.find('prefixItems', key),
      ...(Array.isArray(this.keywords.items) ? this.find('items', key) : []),
      ...OTHER_VALUES.flatMap((keyword) => this.find(keyword)),
    ];
  }

  /** The required fields that a value lacks, in the order in which Ajv looks for them. */
  findMissing(value: unknown): string[] {
    const { required } = this.keywords;
    if (!Array.isArray(required) || !isRecord(value)) return [];
    return required.filter((key) => value[key] === undefined);
  }

  follow(keyword: string): Subschema[] {
    const reference = this.keywords[keyword];
    if (typeof reference !== 'string') return [];
    const known = this.parts.get(keyword);
    if (known) return [known];
    const { schema, document, starts } = resolveReference(
      keyword === '$ref' ? reference : '#',
      this.document,
    );
    const byReference = this.targets.get(schema) ?? new Map<string, Subschema>();
    const target =
      byReference.get(reference) ?? new Subschema(schema, document, starts, '', this.targets);
    this.targets.set(schema, byReference.set(reference, target));
    this.parts.set(keyword, target);
    return [target];
  }
}

/**
 * How far to look for schemas that judge the same value: those that `always` do, those whose errors
 * are `listed` as a schema's own, or `all`, with the branches of unions.
 */
export type Reach = 'always' | 'listed' | 'all';

export function unfold(schemas: readonly Subschema[], reach: Reach): Subschema[] {
  const found = new Set(schemas);
  for (const schema of found) {
    const inner = [REFERENCES.flatMap((keyword) => schema.follow(keyword)), schema.list('allOf')];
    if (reach !== 'always') {
      inner.push(schema.find('then'), schema.find('else'));
      inner.push(schema.list('dependentSchemas'), schema.list('dependencies'));
      if (reach === 'all') inner.push(schema.list('anyOf'));
      if (reach === 'all' || schema.keywords.discriminator) inner.push(schema.list('oneOf'));
    }
    for (const each of inner.flat()) found.add(each);
  }
  return [...found];
}

export function listDeclaredKeys({ keywords }: Subschema): string[] {
  const { properties, items, prefixItems = items } = keywords;
  return [properties, Array.isArray(prefixItems) && prefixItems].flatMap((held) =>
    Object.keys(toMembers(held)),
  );
}
