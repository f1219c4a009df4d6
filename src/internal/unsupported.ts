import { warnOnce } from './warn-once.js';

export function warnUnsupported(library: string, oldest: string): void {
  warnOnce(describeUnsupported(library, oldest));
}

export function describeUnsupported(library: string, oldest: string): string {
  return `this ${library} is too old. Upgrade to ${library} ${oldest} or later.`;
}
