import type { Shape } from '../shape.js';

/** `z` is any version of Zod. */
export function buildZod(z, shape: Shape) {
  const build = (inner: Shape) => buildZod(z, inner);
  switch (shape.kind) {
    case 'string':
    case 'number':
      return shape.min ? z[shape.kind]().min(shape.min) : z[shape.kind]();
    case 'boolean':
    case 'null':
      return z[shape.kind]();
    case 'choice':
      return shape.options.length > 1 ? z.enum(shape.options) : z.literal(shape.options[0]);
    case 'array':
      return z.array(build(shape.item));
    case 'record':
      return z.record(z.string(), build(shape.item));
    case 'union':
      return z.union(shape.branches.map(build));
    case 'intersection':
      return z.intersection(...shape.parts.map(build));
    case 'object': {
      const entries = shape.fields.map(({ key, shape, isOptional }) => [
        key,
        isOptional ? build(shape).optional() : build(shape),
      ]);
      const object = z.object(Object.fromEntries(entries));
      return shape.isStrict ? object.strict() : object;
    }
    case 'wrapped': {
      const { wrapper, inner } = shape;
      if (wrapper === 'lazy') return z.lazy(() => build(inner));
      if (wrapper === 'piped') return z.preprocess((value) => structuredClone(value), build(inner));
      return build(inner).refine(wrapper === 'async' ? async () => true : () => true);
    }
  }
}
