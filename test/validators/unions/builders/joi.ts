import Joi from 'joi';
import type { Shape } from '../shape.js';

/** With `match`, every union is one that Joi reports branch by branch. */
export function buildJoi(shape: Shape, match?: 'one'): Joi.Schema {
  const build = (inner: Shape) => buildJoi(inner, match);
  switch (shape.kind) {
    case 'string':
      return shape.min ? Joi.string().min(shape.min) : Joi.string();
    case 'number':
      return shape.min ? Joi.number().min(shape.min) : Joi.number();
    case 'boolean':
      return Joi.boolean();
    case 'null':
      return Joi.valid(null);
    case 'choice':
      return Joi.valid(...shape.options);
    case 'array':
      return Joi.array().items(build(shape.item));
    case 'record':
      return Joi.object().pattern(Joi.string(), build(shape.item));
    case 'union': {
      const union = Joi.alternatives(...shape.branches.map(build));
      return match ? union.match(match) : union;
    }
    case 'intersection': {
      const [first, second] = shape.parts.map(build);
      const areObjects = first.type === 'object' && second.type === 'object';
      return areObjects ? first.concat(second) : Joi.alternatives(first, second).match('all');
    }
    case 'wrapped':
      return build(shape.inner);
    case 'object': {
      const entries = shape.fields.map(({ key, shape: inner, isOptional }) => [
        key,
        isOptional ? build(inner) : build(inner).required(),
      ]);
      return Joi.object(Object.fromEntries(entries)).unknown(!shape.isStrict);
    }
  }
}
