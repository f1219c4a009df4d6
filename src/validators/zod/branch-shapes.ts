import { isRecord, valueAt } from '../adapter/index.js';
import { type Definition, isPlainUnion, listChoices, unfold } from './schema.js';
import { toArray } from './zod-issue.js';

/** The fields that a branch declares. */
export type Shape = Map<string, unknown>;

export const toShape = (defs: Definition[]): Shape =>
  new Map(defs.flatMap(({ shape }) => Object.entries(shape ?? {})));

/** The branches of the unions among `defs`. Each option of a discriminated union counts as one. */
export function listBranches(defs: Definition[]): Definition[][] {
  const options = new Set(defs.filter(isPlainUnion).flatMap((union) => toArray(union.options)));
  return [...options].flatMap((option) => {
    const own = unfold([option], false);
    const tagged = own.find(({ discriminator }) => discriminator);
    return tagged ? toArray(tagged.options).map((each) => unfold([each])) : [own];
  });
}

/** Without the value, any choice that two branches have may be such a tag. */
export function hasOtherTag(shape: Shape, all: Shape[], value: unknown): boolean {
  return [...shape].some(([key, field]) => {
    const [own, given] = [listChoices(field), valueAt(value, [key])];
    if (!own || own.includes(given)) return false;
    return all.some((other) => {
      const choices = other !== shape && listChoices(other.get(key));
      return choices && (!isRecord(value) || choices.includes(given));
    });
  });
}
