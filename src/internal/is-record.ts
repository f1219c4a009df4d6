/** Returns whether a value is an object, and not `null` or an array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Returns a record as it is, and `{}` for any other value, so that reading a field is safe. */
export const toFields = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
