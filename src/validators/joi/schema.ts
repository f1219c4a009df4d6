import { type BranchFields, isRecord, type KeyPath } from '../adapter/index.js';

type Outcomes = Partial<Record<'schema' | 'then' | 'otherwise', SchemaNode>>;
type Choice = Outcomes & { switch?: Outcomes[] };

/** The parts that we use of a schema, which Joi opens to extensions. */
export interface SchemaNode {
  $_getFlag(name: string): unknown;
  /** Calls `each` with every schema and ref that this one holds. */
  $_modify(options: { each(child: SchemaNode): undefined; ref: false }): unknown;
  $_validate(value: unknown, state: State, preferences: Preferences, overrides?: object): Result;
  _preferences?: Preferences | null;
  _valids?: { values(): unknown[] } | null;
  $_terms: {
    items?: SchemaNode[];
    ordered?: SchemaNode[];
    keys?: { key: string; schema: SchemaNode }[] | null;
    patterns?: { rule: SchemaNode }[] | null;
    matches?: Choice[];
    whens?: Choice[] | null;
  };
}

/** What each `link` has stood for in one validation. */
export type Links = Map<SchemaNode, SchemaNode> | null | undefined;

interface State {
  mainstay?: { links?: Links };
}

interface Preferences {
  abortEarly?: boolean;
}

interface Result {
  errors?: { local?: object }[] | null;
}

/** The schemas that may judge the value that `keys` lead to. */
export function findSchemas(root: SchemaNode, keys: KeyPath, links?: Links): SchemaNode[] {
  let found = unfold([root], links);
  for (const key of keys) {
    const children = found.flatMap((schema) => findChildren(schema, key));
    found = unfold(children, links);
  }
  return found;
}

/** What a union's branch declares of a value. */
export function readFields(branch: SchemaNode, value: unknown, links: Links): BranchFields {
  const declared = unfold([branch], links).flatMap(({ $_terms }) => $_terms.keys ?? []);
  const present = declared.filter(({ key }) => isRecord(value) && Object.hasOwn(value, key));
  return {
    keyCount: new Set(present.map(({ key }) => key)).size,
    listChoices: (keys) =>
      findSchemas(branch, keys, links)
        .filter((each) => each.$_getFlag('only'))
        .flatMap(({ _valids }) => _valids?.values() ?? []),
  };
}

/** These schemas, and all that their branches, conditions and links lead to. */
function unfold(schemas: SchemaNode[], links: Links): SchemaNode[] {
  const found = new Set(schemas);
  for (const schema of found) {
    const choices = [...(schema.$_terms.matches ?? []), ...(schema.$_terms.whens ?? [])];
    const inner = choices
      .flatMap((choice) => choice.switch ?? [choice])
      .flatMap((outcomes) => [outcomes.schema, outcomes.then, outcomes.otherwise]);
    for (const each of [...inner, links?.get(schema)]) if (each) found.add(each);
  }
  return [...found];
}

function findChildren({ $_terms }: SchemaNode, key: string | number): SchemaNode[] {
  const { keys, patterns, ordered, items } = $_terms;
  const declared = keys?.find((each) => each.key === key)?.schema ?? ordered?.[Number(key)];
  return declared ? [declared] : (items ?? patterns?.map(({ rule }) => rule) ?? []);
}
