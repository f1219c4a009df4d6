import { warnOnce } from './warn-once.js';

/** Warns once that the installed version of a library is too old, and names the oldest supported. */
export function warnUnsupported(library: string, oldest: string): void {
  warnOnce(`this ${library} is too old. Upgrade to ${library} ${oldest} or later.`);
}
