/** A shorter list is not worth sharing. */
const LONG = 64;
const MAX_LISTS = 8;

let recent: (readonly unknown[])[] | undefined;

/**
 * An equal list that was seen lately, or else this one. Some validators copy a schema's options
 * into each error, and our issues share one list only if it is the same each time.
 */
export function reuseList(list: readonly unknown[]): readonly unknown[] {
  if (list.length < LONG) return list;
  const known = recent?.find(
    (other) => other.length === list.length && other.every((item, index) => item === list[index]),
  );
  if (!known) recent = [list, ...(recent ?? [])].slice(0, MAX_LISTS);
  return known ?? list;
}
