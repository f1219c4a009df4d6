import MessageFormat from '@messageformat/core';

/** speed.js races every peer, and this one is far ahead of the others. */
export const FASTEST_PEER = '@messageformat/core';

export function compileCatalog(language, catalog) {
  const messageFormat = new MessageFormat(language);
  return Object.fromEntries(
    Object.entries(catalog).map(([code, text]) => [code, messageFormat.compile(text)]),
  );
}
