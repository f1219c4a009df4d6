import { listDeclaredKeys, type Reach, type Subschema, unfold } from './schema.js';

const starts = /* @__PURE__ */ new WeakMap<Subschema, Partial<Record<Reach, Walk>>>();

/** The schemas that may judge the value that `keys` lead to. */
export function findSchemas(root: Subschema, keys: readonly string[], reach: Reach): Subschema[] {
  const byReach = starts.get(root) ?? {};
  starts.set(root, byReach);
  byReach[reach] ??= new Walk(unfold([root], reach), reach);
  let walk = byReach[reach];
  for (const key of keys) walk = walk.enter(key);
  return walk.schemas;
}

/** The schemas that judge one value. Each step is worked out once, so a deep path is cheap. */
class Walk {
  private readonly steps = new Map<string | undefined, Walk>();
  private readonly declared: Set<string>;

  constructor(
    readonly schemas: Subschema[],
    private readonly reach: Reach,
    /** All that one root has led to. A recursive schema comes back to them. */
    private readonly known: Walk[] = [],
  ) {
    this.declared = new Set(schemas.flatMap(listDeclaredKeys));
  }

  enter(key: string): Walk {
    // The input chooses the other keys, and they all lead to the same place.
    const name = this.declared.has(key) ? key : undefined;
    const step = this.steps.get(name) ?? this.findStep(key);
    this.steps.set(name, step);
    return step;
  }

  private findStep(key: string): Walk {
    const children = this.schemas.flatMap((schema) => schema.findChildren(key));
    const found = unfold(children, this.reach);
    const known = this.known.find(
      ({ schemas }) =>
        schemas.length === found.length && schemas.every((each) => found.includes(each)),
    );
    const step = known ?? new Walk(found, this.reach, this.known);
    if (!known) this.known.push(step);
    return step;
  }
}
