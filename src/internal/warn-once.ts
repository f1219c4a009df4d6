let warned: Set<string> | undefined;

/**
 * For code that runs inside requests, and so must not throw. Where a request may choose the text,
 * give a `limit`: after that many warnings, such a one is dropped.
 */
export function warnOnce(text: string, limit = Infinity): void {
  warned ??= new Set();
  if (warned.size >= limit || warned.has(text)) return;
  warned.add(text);
  console.warn(`valingo: ${text}`);
}
