/** In a pattern of `matchesText`, stands for any text. */
export const ANY_TEXT = '\0';

/**
 * Returns whether all of `text` matches `pattern`. Use it to recognize a validator's default
 * message. Unlike a regular expression, it never backtracks.
 */
export function matchesText(text: string, pattern: string): boolean {
  const [first = '', ...middle] = pattern.split(ANY_TEXT);
  const last = middle.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const piece of middle) {
    const found = text.indexOf(piece, position);
    if (found < 0) return false;
    position = found + piece.length;
  }
  return text.length - last.length >= position && text.endsWith(last);
}
