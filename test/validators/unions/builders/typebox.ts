import type { Shape } from '../shape.js';

/** `Type` is that of `typebox` or of `@sinclair/typebox`. */
export function buildTypeBox(Type, shape: Shape) {
  const build = (inner: Shape) => buildTypeBox(Type, inner);
  switch (shape.kind) {
    case 'string':
      return Type.String(shape.min ? { minLength: shape.min } : {});
    case 'number':
      return Type.Number(shape.min ? { minimum: shape.min } : {});
    case 'boolean':
      return Type.Boolean();
    case 'null':
      return Type.Null();
    case 'choice': {
      const literals = shape.options.map((option) => Type.Literal(option));
      return literals.length > 1 ? Type.Union(literals) : literals[0];
    }
    case 'array':
      return Type.Array(build(shape.item));
    case 'record':
      return Type.Record(Type.String(), build(shape.item));
    case 'union':
      return Type.Union(shape.branches.map(build));
    case 'intersection':
      return Type.Intersect(shape.parts.map(build));
    case 'object': {
      const entries = shape.fields.map(({ key, shape, isOptional }) => [
        key,
        isOptional ? Type.Optional(build(shape)) : build(shape),
      ]);
      const options = shape.isStrict ? { additionalProperties: false } : {};
      return Type.Object(Object.fromEntries(entries), options);
    }
    case 'wrapped':
      return build(shape.inner);
  }
}
