import { splitPath } from '../issue/path.js';

const INDEX = /^\d+$/;

/** The last key of a path that is not an index of a list. */
export const findLastName = (path: string): string | undefined =>
  splitPath(path).findLast((key) => key !== '' && !INDEX.test(key));

/** The place, from 1, of the nearest item of a list. */
export function findPosition(path: string): number | undefined {
  const index = splitPath(path).findLast((key) => INDEX.test(key));
  return index === undefined ? undefined : Number(index) + 1;
}

/** The path of the list that holds an item, also through lists in lists. */
export function findList(path: string): string | undefined {
  const keys = splitPath(path);
  const items = keys.slice(keys.findLastIndex((key) => !INDEX.test(key)) + 1);
  return items.length > 0 ? path.slice(0, -items.join('.').length - 1) : undefined;
}

/** `firstName` and `first_name` give "First name". `userID` gives "User ID". */
export function toReadableName(key: string): string {
  const words = key.match(/\p{Lu}{2,}(?!\p{Ll})|\p{Lu}?[^\p{Lu}\d\s_-]+|\p{Lu}|\d+/gu) ?? [key];
  // In FIRST_NAME, capitals are no sign of an abbreviation.
  const keepsCapitals = !/^[^\p{Ll}]*_[^\p{Ll}]*$/u.test(key);
  const text = words
    .map((word) => (keepsCapitals && /\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()))
    .join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}
