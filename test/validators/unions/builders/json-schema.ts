import type { Shape } from '../shape.js';

interface Style {
  keyword?: 'anyOf' | 'oneOf';
  /** Whether every object, union and enum is behind a `$ref`, and not only a lazy schema. */
  usesRefs?: boolean;
  /** Whether the schema of every field is. */
  usesFieldRefs?: boolean;
}

export function buildJsonSchema(root: Shape, style: Style = {}) {
  const { keyword = 'anyOf', usesRefs, usesFieldRefs } = style;
  const $defs: Record<string, object> = {};

  function refer(schema: object): object {
    const name = `d${Object.keys($defs).length}`;
    $defs[name] = schema;
    return { $ref: `#/$defs/${name}` };
  }
  const share = (schema: object) => (usesRefs ? refer(schema) : schema);
  const buildField = (shape: Shape) => (usesFieldRefs ? refer(build(shape)) : build(shape));

  function build(shape: Shape): object {
    switch (shape.kind) {
      case 'string':
        return { type: 'string', ...(shape.min && { minLength: shape.min }) };
      case 'number':
        return { type: 'number', ...(shape.min && { minimum: shape.min }) };
      case 'boolean':
      case 'null':
        return { type: shape.kind };
      case 'choice':
        return shape.options[1] ? share({ enum: shape.options }) : { const: shape.options[0] };
      case 'array':
        return { type: 'array', items: build(shape.item) };
      case 'record':
        return { type: 'object', additionalProperties: build(shape.item) };
      case 'union':
        return share({ [keyword]: shape.branches.map(build) });
      case 'intersection':
        return { allOf: shape.parts.map(build) };
      case 'object':
        return share({
          type: 'object',
          properties: Object.fromEntries(shape.fields.map((f) => [f.key, buildField(f.shape)])),
          required: shape.fields.filter((f) => !f.isOptional).map((f) => f.key),
          ...(shape.isStrict && { additionalProperties: false }),
        });
      case 'wrapped':
        return shape.wrapper === 'lazy' ? refer(build(shape.inner)) : build(shape.inner);
    }
  }
  return { ...build(root), $defs };
}
