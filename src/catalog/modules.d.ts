/** A JSON file as text. Vitest knows this suffix, and `scripts/catalog-plugins.js` teaches it to tsup. */
declare module '*.json?raw' {
  const json: string;
  export default json;
}

/** One shipped catalog. The build writes these, in `scripts/write-assets.js`. */
declare module 'valingo/locales/*' {
  const catalog: Record<string, string>;
  export default catalog;
}
