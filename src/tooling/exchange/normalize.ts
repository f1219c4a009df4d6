// What translators' tools change in a text without being asked.

export const normalizeLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** Some systems store an accent apart from its letter. */
export const normalizeText = (text: string): string => normalizeLineEnds(text).normalize();

/** Tools also trim and wrap a source, which does not make it another source. */
export const normalizeSource = (text: string): string =>
  text.replace(/\s+/g, ' ').trim().normalize();
