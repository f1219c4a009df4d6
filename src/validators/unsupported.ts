let warned: Set<string> | undefined;

/** For code that runs inside requests, and so must not throw. It says this once. */
export function warnUnsupported(library: string, oldest: string): void {
  warned ??= new Set();
  if (warned.has(library)) return;
  warned.add(library);
  console.warn(`valingo: ${describeUnsupported(library, oldest)}`);
}

export function describeUnsupported(library: string, oldest: string): string {
  return `this ${library} is too old. Upgrade to ${library} ${oldest} or later.`;
}
