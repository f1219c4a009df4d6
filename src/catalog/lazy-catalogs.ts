import { SHIPPED, type Texts } from './shipped-mark.js';

/** Catalogs by tag, each parsed when it is first read. A localizer waits until a request needs one. */
export function toLazyCatalogs(readers: Record<string, () => Texts>): Record<string, Texts> {
  const catalogs: Record<string, Texts> = {};
  for (const [tag, read] of Object.entries(readers)) {
    let catalog: Texts | undefined;
    const parse = (): Texts => mark(tag, read());
    const get = (): Texts => {
      catalog ??= parse();
      return catalog;
    };
    Object.defineProperty(catalogs, tag, {
      enumerable: true,
      configurable: true,
      // With this, a localizer can put off reading a catalog that the app has not touched.
      get: Object.assign(get, { [SHIPPED]: () => (catalog ? undefined : parse) }),
      set(value: Texts): void {
        catalog = value;
      },
    });
  }
  return catalogs;
}

/** English needs no mark, as the built-in keys have its texts. */
const mark = (tag: string, texts: Texts): Texts =>
  tag === 'en' ? { ...texts } : { ...texts, [SHIPPED]: texts };
