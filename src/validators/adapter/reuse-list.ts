/** A shorter list is not worth sharing. */
const LONG = 64;
const MAX_LISTS = 8;

let recent: (readonly unknown[])[] | undefined;

/**
 * Returns an equal list from a recent call, or else this one. Use it before `optionsRule` if the
 * validator copies a schema's options into each issue. Your issues then share one list.
 */
export function reuseList(list: readonly unknown[]): readonly unknown[] {
  if (list.length < LONG) return list;
  const known = recent?.find(
    (other) => other.length === list.length && other.every((item, index) => item === list[index]),
  );
  if (!known) recent = [list, ...(recent ?? [])].slice(0, MAX_LISTS);
  return known ?? list;
}
