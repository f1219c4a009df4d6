/** The parts that we read of a type's node, which are the same in ArkType 2 and 3. */
export interface Node {
  (value: unknown): unknown;
  readonly kind: string;
  readonly meta?: { readonly message?: unknown };
  /** The node itself, unless it is a union. */
  readonly branches: readonly Node[];
  /** The node and all that it is made of, short of what an alias stands for. */
  readonly references: readonly Node[];
  /** The value of a literal. */
  readonly unit?: unknown;
  /** What an alias stands for. */
  readonly resolution?: Node;
  /** The node without its morphs. */
  readonly rawIn?: Node;
  readonly in: Node;
  readonly structure?: {
    readonly props: readonly { readonly key: PropertyKey; readonly value: Node }[];
    readonly index?: readonly { readonly value: Node }[];
    readonly sequence?: { readonly prefix?: readonly Node[]; readonly element: Node };
  };
  allows(value: unknown): boolean;
  transform(mapper: (kind: string, inner: object) => object | null): Node;
}

const plainNodes = /* @__PURE__ */ new WeakMap<Node, Node | undefined>();

export const resolve = (node: Node): Node => node.resolution ?? node;

/** The same type without morphs and predicates, so that to run it calls none of the app's. */
export function findPlainNode(node: Node): Node | undefined {
  if (!plainNodes.has(node)) {
    const input = node.rawIn ?? node.in;
    const plain = reachesCallback(input)
      ? input.transform((kind, inner) => (kind === 'predicate' ? null : inner))
      : input;
    plainNodes.set(node, reachesCallback(plain) ? undefined : plain);
  }
  return plainNodes.get(node);
}

const callbackHolders = /* @__PURE__ */ new WeakMap<Node, boolean>();

export function hasCallback(node: Node): boolean {
  const isHolder = callbackHolders.get(node) ?? reachesCallback(node);
  callbackHolders.set(node, isHolder);
  return isHolder;
}

function reachesCallback(root: Node): boolean {
  const nodes = new Set(root.references);
  for (const { kind, resolution } of nodes) {
    if (kind === 'predicate' || kind === 'morph') return true;
    for (const inner of resolution?.references ?? []) nodes.add(inner);
  }
  return false;
}

/** The type of the value at a key, where only one applies. */
export function findChild({ structure }: Node, key: string | number): Node | undefined {
  const { props = [], index = [], sequence } = structure ?? {};
  if (sequence && typeof key === 'number') return sequence.prefix?.[key] ?? sequence.element;
  const declared = props.find((prop) => prop.key === key);
  return declared?.value ?? (index.length === 1 ? index[0]?.value : undefined);
}
