import { lookUp, valueAt } from '../adapter/index.js';
import { pointerKeys } from '../json-schema/pointer.js';
import { follow, type References } from './references.js';

/** A union that an error of `typebox` lies in. */
export interface Crossing {
  /** The schema path of the union, as the union's own error has it. */
  schemaPath: string;
  keyword: 'anyOf' | 'oneOf';
  /** The schema path of the branch that the error lies in. */
  branchPath: string;
  /** How many keys lead to the union's value. */
  depth: number;
}

export interface Route {
  /** Outermost first. */
  unions: Crossing[];
  /** The last keyword on the way, such as `additionalProperties`. */
  keyword: string | undefined;
}

const MAX_ROUTES = 32;

/** Like `readRoute`, but remembers the latest routes, as the items of a list share theirs. */
export function createRouteReader(): typeof readRoute {
  const routes = new Map<string, Route>();
  return (schemaPath) => {
    const known = routes.get(schemaPath);
    if (known) return known;
    if (routes.size >= MAX_ROUTES) routes.clear();
    const route = readRoute(schemaPath);
    routes.set(schemaPath, route);
    return route;
  };
}

/** For the keywords that hold schemas: whether a name follows, and whether they check a child. */
const APPLICATORS: Record<string, { isNamed?: true; entersValue?: true }> = {
  properties: { isNamed: true, entersValue: true },
  patternProperties: { isNamed: true, entersValue: true },
  prefixItems: { isNamed: true, entersValue: true },
  additionalItems: { entersValue: true },
  additionalProperties: { entersValue: true },
  items: { entersValue: true },
  propertyNames: { entersValue: true },
  allOf: { isNamed: true },
  anyOf: { isNamed: true },
  oneOf: { isNamed: true },
  dependencies: { isNamed: true },
  dependentSchemas: { isNamed: true },
};

/** TypeBox's schema paths go straight through a `$ref`, so they show every union on the way. */
export function readRoute(schemaPath: string): Route {
  const steps = schemaPath.split('/');
  const route: Route = { unions: [], keyword: undefined };
  let depth = 0;
  let walked = steps[0] as string;
  for (let index = 1; index < steps.length; index++) {
    const keyword = steps[index] as string;
    const { isNamed, entersValue } = lookUp(APPLICATORS, keyword) ?? {};
    const isTupleItem = keyword === 'items' && /^\d+$/.test(steps[index + 1] ?? '');
    const name = isNamed || isTupleItem ? steps[++index] : undefined;
    const next = name === undefined ? `${walked}/${keyword}` : `${walked}/${keyword}/${name}`;
    if ((keyword === 'anyOf' || keyword === 'oneOf') && name !== undefined) {
      route.unions.push({ schemaPath: walked, keyword, branchPath: next, depth });
    }
    if (entersValue) depth++;
    walked = next;
    route.keyword = isTupleItem ? 'prefixItems' : keyword;
  }
  return route;
}

/** More `$ref`s in a row than this are a circle. */
const MAX_HOPS = 16;

/** The part of a schema that a path leads to. The path does not show the `$ref`s on its way. */
export function findSubschema(
  { schema, references }: { schema: unknown; references?: References | undefined },
  schemaPath: string,
  ...more: string[]
): unknown {
  function findHolder(start: unknown, key: string): unknown {
    let holder = start;
    for (let hops = 0; hops < MAX_HOPS && valueAt(holder, [key]) === undefined; hops++) {
      const target = follow(holder, references);
      if (!target) break;
      holder = target;
    }
    return holder;
  }
  if (schema === undefined) return undefined;
  const keys = [...pointerKeys(schemaPath), ...more];
  const found = keys.reduce<unknown>((node, key) => valueAt(findHolder(node, key), [key]), schema);
  return findHolder(found, 'errorMessage');
}
