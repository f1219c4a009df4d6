let warned: Set<string> | undefined;

/** For code that runs inside requests, and so must not throw. No request may choose the text. */
export function warnOnce(text: string): void {
  warned ??= new Set();
  if (warned.has(text)) return;
  warned.add(text);
  console.warn(`valingo: ${text}`);
}
