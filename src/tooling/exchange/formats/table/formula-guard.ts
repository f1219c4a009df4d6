// A spreadsheet runs a CSV cell that starts like a formula, unless an apostrophe comes first.
// Text that already looks guarded gets one more, so that taking one off is always right.
const NEEDS_GUARD = /^'*[=+\-@\t\r\n]/;
export const guard = (text: string): string => (NEEDS_GUARD.test(text) ? `'${text}` : text);
export const unguard = (cell: string): string =>
  cell[0] === "'" && NEEDS_GUARD.test(cell) ? cell.slice(1) : cell;
