type List = readonly unknown[];

/** A shorter list is quicker to copy than to look up. */
const LONG = 64;

/**
 * Makes `copy` give one result for a long list, however many issues have that list. An app may
 * change the list or the result, so both are compared with what they were.
 */
export function shareCopies<Item>(copy: (list: List) => Item[]): (list: List) => Item[] {
  let copies: WeakMap<List, [listThen: List, result: Item[], resultThen: List]> | undefined;
  return (list) => {
    if (list.length < LONG) return copy(list);
    copies ??= new WeakMap();
    const known = copies.get(list);
    if (known && isSame(list, known[0]) && isSame(known[1], known[2])) return known[1];
    const result = copy(list);
    copies.set(list, [[...list], result, [...result]]);
    return result;
  };
}

function isSame(list: List, other: List): boolean {
  let index = 0;
  while (index < list.length && list[index] === other[index]) index++;
  return index === list.length && index === other.length;
}
