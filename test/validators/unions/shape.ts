/** A schema in no validator's terms. Each file in `builders/` makes a real one of it. */
export type Shape =
  | { kind: 'string'; min?: number }
  | { kind: 'number'; min?: number }
  | { kind: 'boolean' }
  | { kind: 'null' }
  /** A literal if it has one option, and otherwise an enum. */
  | { kind: 'choice'; options: (string | number)[] }
  | ObjectShape
  | { kind: 'array' | 'record'; item: Shape }
  | { kind: 'union'; branches: Shape[] }
  | { kind: 'intersection'; parts: [Shape, Shape] }
  /** Accepts just what `inner` does, so a builder with no such wrapper builds `inner`. */
  | { kind: 'wrapped'; wrapper: Wrapper; inner: Shape };

export type Wrapper = 'lazy' | 'piped' | 'checked' | 'async';

export interface ObjectShape {
  kind: 'object';
  fields: Field[];
  /** Whether it refuses unknown keys. An object in an intersection never does. */
  isStrict: boolean;
}

export interface Field {
  key: string;
  shape: Shape;
  isOptional?: boolean;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The fewest mistakes that explain a value. This is the reference, which no validator informs. */
export function countMistakes(shape: Shape, value: unknown): number {
  const sum = (counts: number[]) => counts.reduce((total, count) => total + count, 0);
  switch (shape.kind) {
    case 'string':
      return Number(typeof value !== 'string' || value.length < (shape.min ?? 0));
    case 'number':
      return Number(typeof value !== 'number' || value < (shape.min ?? 0));
    case 'boolean':
      return Number(typeof value !== 'boolean');
    case 'null':
      return Number(value !== null);
    case 'choice':
      return Number(!shape.options.includes(value as string));
    case 'array':
    case 'record':
      if (!(shape.kind === 'array' ? Array.isArray(value) : isObject(value))) return 1;
      return sum(Object.values(value as object).map((item) => countMistakes(shape.item, item)));
    case 'union':
      return Math.min(...shape.branches.map((branch) => countMistakes(branch, value)));
    case 'intersection':
      return sum(shape.parts.map((part) => countMistakes(part, value)));
    case 'wrapped':
      return countMistakes(shape.inner, value);
    case 'object': {
      if (!isObject(value)) return 1;
      const { fields, isStrict } = shape;
      const unknown = Object.keys(value).filter((key) => !fields.some((each) => each.key === key));
      const counts = fields.map((field) =>
        field.key in value
          ? countMistakes(field.shape, value[field.key])
          : Number(!field.isOptional),
      );
      return sum(counts) + (isStrict ? unknown.length : 0);
    }
  }
}
