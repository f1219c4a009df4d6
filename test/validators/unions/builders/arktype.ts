import type { Shape } from '../shape.js';

/** `type` is that of any version of ArkType. */
export function buildArkType(type, shape: Shape) {
  const build = (inner: Shape) => buildArkType(type, inner);
  switch (shape.kind) {
    case 'string':
    case 'number':
      return type(shape.min ? `${shape.kind} >= ${shape.min}` : shape.kind);
    case 'boolean':
    case 'null':
      return type(shape.kind);
    case 'choice':
      return type.enumerated(...shape.options);
    case 'array':
      return build(shape.item).array();
    case 'record':
      return type({ '[string]': build(shape.item) });
    case 'union':
      return type.or(...shape.branches.map(build));
    case 'intersection':
      return type.and(...shape.parts.map(build));
    case 'object': {
      const entries = shape.fields.map(({ key, shape, isOptional }) => [
        isOptional ? `${key}?` : key,
        build(shape),
      ]);
      return type({ ...Object.fromEntries(entries), '+': shape.isStrict ? 'reject' : 'ignore' });
    }
    case 'wrapped':
      return shape.wrapper === 'checked'
        ? build(shape.inner).narrow(() => true)
        : build(shape.inner);
  }
}
