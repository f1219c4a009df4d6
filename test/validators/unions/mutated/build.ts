import * as v from 'valibot';
import type { Model } from './model.js';

const mapFields = (model: Model & { is: 'object' }, build, toOptional) =>
  Object.fromEntries(
    Object.entries(model.fields).map(([key, field]) => [
      key,
      model.optional.includes(key) ? toOptional(build(field)) : build(field),
    ]),
  );

export function toValibot(model: Model) {
  switch (model.is) {
    case 'text':
      return v.pipe(v.string(), v.trim(), v.minLength(2));
    case 'email':
      return v.pipe(v.string(), v.email());
    case 'count':
      return v.pipe(v.number(), v.integer(), v.minValue(1));
    case 'flag':
      return v.boolean();
    case 'oneOf':
      if (model.values.length === 1) return v.literal(model.values[0]);
      return model.asUnion
        ? v.union(model.values.map((value) => v.literal(value)))
        : v.picklist(model.values as string[]);
    case 'list':
      return v.array(toValibot(model.of));
    case 'dictionary':
      return v.record(v.string(), toValibot(model.of));
    case 'nullable':
      return v.nullable(toValibot(model.of));
    case 'refined':
      return v.pipe(
        toValibot(model.of),
        v.check(() => true),
      );
    case 'transformed':
      return v.pipe(toValibot(model.of), v.transform(String));
    case 'lazy':
      return v.lazy(() => toValibot(model.of));
    case 'tuple':
      return v.strictTuple(model.items.map(toValibot));
    case 'object':
      return (model.strict ? v.strictObject : v.object)(mapFields(model, toValibot, v.optional));
    case 'union': {
      const options = model.options.map(toValibot);
      return model.discriminator ? v.variant(model.discriminator, options) : v.union(options);
    }
  }
}

/** `z` is any version of Zod. */
export function toZod(z, model: Model) {
  const build = (inner: Model) => toZod(z, inner);
  switch (model.is) {
    case 'text':
      return z.string().trim().min(2);
    case 'email':
      return z.string().email();
    case 'count':
      return z.number().int().min(1);
    case 'flag':
      return z.boolean();
    case 'oneOf':
      if (model.values.length === 1) return z.literal(model.values[0]);
      return model.asUnion
        ? z.union(model.values.map((value) => z.literal(value)))
        : z.enum(model.values);
    case 'list':
      return z.array(build(model.of));
    case 'dictionary':
      return z.record(z.string(), build(model.of));
    case 'nullable':
      return build(model.of).nullable();
    case 'refined':
      return build(model.of).refine(() => true);
    case 'transformed':
      return build(model.of).transform(String);
    case 'lazy':
      return z.lazy(() => build(model.of));
    case 'tuple':
      return z.tuple(model.items.map(build));
    case 'object': {
      const object = z.object(mapFields(model, build, (field) => field.optional()));
      return model.strict ? object.strict() : object;
    }
    case 'union': {
      const options = model.options.map(build);
      return model.discriminator
        ? z.discriminatedUnion(model.discriminator, options)
        : z.union(options);
    }
  }
}
