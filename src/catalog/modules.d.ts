/** Reads a catalog's file. See `scripts/catalog-plugins.js`. */
declare module '*.json?lazy' {
  export default function read(): Record<string, string>;
}

/** One shipped catalog. The build writes these, in `scripts/write-assets.js`. */
declare module 'valingo/locales/*' {
  const catalog: Record<string, string>;
  export default catalog;
}
