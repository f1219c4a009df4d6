import vine from '@vinejs/vine';
import { countMistakes, type Shape } from '../shape.js';

/**
 * VineJS tries no branches: the author's conditions pick one. These pick a branch that has no more
 * than one mistake and none in its tag. It has no intersections, and refuses no unknown keys.
 */
export function buildVine(shape: Shape) {
  switch (shape.kind) {
    case 'string':
      return vine.string().minLength(shape.min ?? 0);
    case 'number':
      return vine.number({ strict: true }).min(shape.min ?? 0);
    case 'boolean':
      return vine.boolean({ strict: true });
    case 'null':
      return vine.null();
    case 'choice':
      return vine.enum(shape.options);
    case 'array':
    case 'record':
      return vine[shape.kind](buildVine(shape.item));
    case 'union':
      return vine.union(
        shape.branches.map((branch) =>
          vine.union.if((value) => isMeant(branch, value), buildVine(branch)),
        ),
      );
    case 'object': {
      const entries = shape.fields.map(({ key, shape, isOptional }) => {
        const field = buildVine(shape);
        return [key, isOptional && shape.kind !== 'union' ? field.optional() : field];
      });
      return vine.object(Object.fromEntries(entries));
    }
    case 'wrapped':
      return buildVine(shape.inner);
  }
}

function isMeant(branch: Shape, value): boolean {
  if (branch.kind === 'wrapped') return isMeant(branch.inner, value);
  if (branch.kind === 'union') return branch.branches.some((each) => isMeant(each, value));
  if (branch.kind !== 'object') return countMistakes(branch, value) === 0;
  const tag = branch.fields.find(({ key }) => key === 'type');
  if (tag) return countMistakes(tag.shape, value.type) === 0;
  const isKnown = (name: string) => branch.fields.some(({ key }) => key === name);
  return Object.keys(value).every(isKnown) && countMistakes(branch, value) <= 1;
}
