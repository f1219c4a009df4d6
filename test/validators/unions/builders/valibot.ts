import * as v from 'valibot';
import type { Shape } from '../shape.js';

/** With `isAsync`, every schema that holds others is of the async kind. */
export function buildValibot(shape: Shape, isAsync = false) {
  const build = (inner: Shape) => buildValibot(inner, isAsync);
  const make = (name: string, ...parts: unknown[]) =>
    Reflect.get(v, isAsync ? `${name}Async` : name)(...parts);
  switch (shape.kind) {
    case 'string':
      return shape.min ? v.pipe(v.string(), v.minLength(shape.min)) : v.string();
    case 'number':
      return shape.min ? v.pipe(v.number(), v.minValue(shape.min)) : v.number();
    case 'boolean':
      return v.boolean();
    case 'null':
      return v.null();
    case 'choice':
      return shape.options.length > 1 ? v.picklist(shape.options) : v.literal(shape.options[0]);
    case 'array':
      return make('array', build(shape.item));
    case 'record':
      return make('record', v.string(), build(shape.item));
    case 'union':
      return make('union', shape.branches.map(build));
    case 'intersection':
      return make('intersect', shape.parts.map(build));
    case 'object': {
      const entries = shape.fields.map(({ key, shape, isOptional }) => [
        key,
        isOptional ? make('optional', build(shape)) : build(shape),
      ]);
      return make(shape.isStrict ? 'strictObject' : 'object', Object.fromEntries(entries));
    }
    case 'wrapped': {
      const { wrapper, inner } = shape;
      if (wrapper === 'lazy') return make('lazy', () => build(inner));
      if (wrapper === 'piped') return make('pipe', v.unknown(), v.transform(copy), build(inner));
      if (wrapper === 'async' && isAsync) return v.lazyAsync(async () => build(inner));
      return make('pipe', build(inner), v.check(Boolean));
    }
  }
}

const copy = (value: unknown) => structuredClone(value);
