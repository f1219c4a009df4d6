export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Lets code read the fields of a value that may be anything. What is no record has none. */
export const toFields = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
