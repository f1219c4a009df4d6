/** A schema as an API might have it, in no validator's terms. */
export type Model =
  | { is: 'text' | 'email' | 'count' | 'flag' }
  | { is: 'oneOf'; values: (string | number | boolean)[]; asUnion?: boolean }
  | { is: 'list' | 'dictionary' | 'nullable' | 'refined' | 'transformed' | 'lazy'; of: Model }
  | { is: 'tuple'; items: Model[] }
  | { is: 'object'; fields: Record<string, Model>; optional: string[]; strict: boolean }
  | { is: 'union'; options: Model[]; discriminator?: string };

export type Keys = (string | number)[];

export interface Fault {
  keys: Keys;
  /** The value there is not the one literal allowed. */
  isOtherTag?: boolean;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What is wrong with a value. This is the reference, which no validator informs. */
export function listFaults(model: Model, value: unknown, keys: Keys = []): Fault[] {
  const unless = (holds: boolean): Fault[] => (holds ? [] : [{ keys }]);
  const inside = (child: Model, key: string | number) =>
    listFaults(child, Object(value)[key], [...keys, key]);
  switch (model.is) {
    case 'text':
      return unless(typeof value === 'string' && value.length >= 2);
    case 'email':
      return unless(typeof value === 'string' && value.includes('@'));
    case 'count':
      return unless(typeof value === 'number' && value >= 1);
    case 'flag':
      return unless(typeof value === 'boolean');
    case 'oneOf':
      if (model.values.includes(value as string)) return [];
      return [{ keys, isOtherTag: model.values.length === 1 && value !== undefined }];
    case 'list':
      return Array.isArray(value)
        ? value.flatMap((_, index) => inside(model.of, index))
        : [{ keys }];
    case 'dictionary':
      return isObject(value)
        ? Object.keys(value).flatMap((key) => inside(model.of, key))
        : [{ keys }];
    case 'tuple':
      if (!Array.isArray(value)) return [{ keys }];
      return [...model.items.flatMap(inside), ...unless(value.length <= model.items.length)];
    case 'object': {
      if (!isObject(value)) return [{ keys }];
      const { fields, optional, strict } = model;
      const unknown = Object.keys(value).filter((key) => strict && !(key in fields));
      return Object.entries(fields)
        .flatMap(([key, field]) =>
          key in value || !optional.includes(key) ? inside(field, key) : [],
        )
        .concat(unknown.map((key) => ({ keys: [...keys, key] })));
    }
    case 'union':
      return model.options
        .map((option) => listFaults(option, value, keys))
        .sort((a, b) => a.length - b.length)[0];
    default:
      return model.is === 'nullable' && value === null ? [] : listFaults(model.of, value, keys);
  }
}
