/**
 * A shipped catalog holds its texts once more under this symbol. An app may change the catalog, or
 * spread it into its own, and we can still tell its texts from ours. The build writes it too.
 */
export const SHIPPED: unique symbol = /* @__PURE__ */ Symbol.for('valingo.shipped');

export type Texts = Record<string, string>;

export const findShippedTexts = (catalog: object): Texts | undefined =>
  (catalog as { [SHIPPED]?: Texts })[SHIPPED];

/** Reads a catalog of `valingo/locales`, if that is not parsed yet. It is then still as we ship it. */
export function findUnparsed(byTag: object, tag: string): (() => Texts) | undefined {
  const getter = Object.getOwnPropertyDescriptor(byTag, tag)?.get;
  return (getter as { [SHIPPED]?: () => (() => Texts) | undefined } | undefined)?.[SHIPPED]?.();
}
