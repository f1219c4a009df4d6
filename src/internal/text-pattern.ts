/** In a pattern, stands for any text. */
export const GAP = '\0';

/** Whether all of `text` fits `pattern`. Unlike a regular expression, this never backtracks. */
export function fitsPattern(text: string, pattern: string): boolean {
  const [first = '', ...middle] = pattern.split(GAP);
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
