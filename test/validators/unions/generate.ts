import { countMistakes, type Field, type ObjectShape, type Shape } from './shape.js';

/** A schema with a union in it, and an input with exactly one mistake. */
export interface Case {
  shape: Shape;
  input: unknown;
  /** The path of the broken field, and the code that it deserves. */
  path: string;
  code: string;
  /** What the case is made of, for builders that lack something and for reading failures. */
  traits: Set<string>;
}

type Values = Record<string, unknown>;

interface Broken {
  shape: Shape;
  input: unknown;
  keys: (string | number)[];
  code: string;
}

const SHARED_KEYS = ['id', 'name', 'size', 'note'];

/** The same cases for the same seed. */
export function generateCases(count: number, seed = 1): Case[] {
  const generator = new Generator(seed);
  const cases: Case[] = [];
  while (cases.length < count) {
    const next = generator.next();
    if (next) cases.push(next);
  }
  return cases;
}

class Generator {
  private traits = new Set<string>();
  private names = 0;

  constructor(private state: number) {}

  next(): Case | undefined {
    this.traits = new Set();
    this.names = 0;
    let broken = this.breakUnion(0);
    for (let layers = this.pick([0, 1, 1, 2, 3]); broken && layers > 0; layers--) {
      broken = this.embed(broken);
    }
    if (!broken || countMistakes(broken.shape, broken.input) !== 1) return undefined;
    const { shape, input, keys, code } = broken;
    return { shape, input, path: keys.join('.'), code, traits: this.traits };
  }

  private random(): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return this.state / 2 ** 32;
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }

  private chance(odds: number, trait?: string): boolean {
    const happens = this.random() < odds;
    if (happens && trait) this.traits.add(trait);
    return happens;
  }

  private shuffle<Item>(items: Item[]): Item[] {
    const ranked = items.map((item) => ({ item, rank: this.random() }));
    return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
  }

  private name(prefix: string): string {
    return `${prefix}${this.names++}`;
  }

  private makeValueShape(depth: number): Shape {
    if (depth < 2 && this.chance(0.1)) {
      const fields = ['x', 'y'].map((key) => ({ key, shape: this.makeValueShape(depth + 1) }));
      return { kind: 'object', fields, isStrict: false };
    }
    if (depth < 2 && this.chance(0.07)) return { kind: 'array', item: this.makeValueShape(2) };
    return this.pick<Shape>([
      { kind: 'string' },
      { kind: 'string', min: 3 },
      { kind: 'number' },
      { kind: 'number', min: 3 },
      { kind: 'boolean' },
      { kind: 'choice', options: [this.name('o'), this.name('o')] },
    ]);
  }

  private makeBranches(): ObjectShape[] {
    const tagging = this.pick(['literal', 'literal', 'enum', 'mixed', 'number', 'no', 'no', 'no']);
    this.traits.add(`${tagging} tag`);
    const isStrict = this.chance(0.3, 'strict');
    const isTagFirst = this.chance(0.35);
    const shared = SHARED_KEYS.filter(() => this.chance(0.25, 'shared keys'));
    const common = shared.map((key) => ({ key, shape: this.makeValueShape(0) }));
    const conflicts = shared.length > 0 && this.chance(0.35, 'one key, two types');

    return Array.from({ length: this.pick([2, 2, 2, 3, 3, 4, 6]) }, (_, index) => {
      const own = Array.from({ length: this.pick([0, 1, 1, 2, 2, 3]) }, () => ({
        key: this.name('f'),
        shape: this.makeValueShape(0),
        isOptional: this.chance(0.15),
      }));
      const inherited = common
        .filter(() => this.chance(0.85))
        .map((field) => (conflicts ? { ...field, shape: this.makeValueShape(0) } : field));
      const fields: Field[] = this.shuffle([...inherited, ...own]);
      if (tagging !== 'no') {
        const isEnum = tagging === 'enum' || (tagging === 'mixed' && this.chance(0.5));
        const first = tagging === 'number' ? index + 1 : `t${index}`;
        const options = isEnum ? [first, `u${index}`] : [first];
        const place = isTagFirst ? 0 : Math.floor(this.random() * (fields.length + 1));
        fields.splice(place, 0, { key: 'type', shape: { kind: 'choice', options } });
      }
      return { kind: 'object', fields, isStrict };
    });
  }

  private makeValue(shape: Shape): unknown {
    if (shape.kind === 'choice') return this.pick(shape.options);
    if (shape.kind === 'array') return [this.makeValue(shape.item), this.makeValue(shape.item)];
    if (shape.kind === 'union') return this.makeValue(this.pick(shape.branches));
    if (shape.kind !== 'object') return { string: 'text', number: 7, boolean: true }[shape.kind];
    const fields = this.shuffle(shape.fields).filter((f) => !f.isOptional || this.chance(0.5));
    return Object.fromEntries(fields.map((field) => [field.key, this.makeValue(field.shape)]));
  }

  private breakUnion(depth: number): Broken | undefined {
    const branches = this.makeBranches();
    const meant = this.pick(branches);
    const broken =
      depth < 2 && this.chance(0.15, 'nested')
        ? this.breakInnerUnion(meant, branches, depth)
        : this.breakValue(meant);
    if (!broken || branches.some((other) => other !== meant && isRival(other, broken))) return;

    let shapes = branches.map((branch) => this.disguise(branch));
    if (this.chance(0.2, 'other kinds')) {
      const other = this.pick<Shape>([{ kind: 'null' }, { kind: 'string' }, { kind: 'number' }]);
      shapes.splice(Math.floor(this.random() * (shapes.length + 1)), 0, other);
    }
    if (shapes.length > 2 && this.chance(0.2, 'union as a branch')) {
      shapes = this.shuffle([{ kind: 'union', branches: shapes.slice(0, 2) }, ...shapes.slice(2)]);
    }
    return { ...broken, shape: { kind: 'union', branches: shapes } };
  }

  private breakInnerUnion(meant: ObjectShape, all: ObjectShape[], depth: number) {
    const inner = this.breakUnion(depth + 1);
    if (!inner) return undefined;
    const input = { ...(this.makeValue(meant) as Values), inner: inner.input };
    for (const { fields } of all.filter((branch) => branch === meant || this.chance(0.3))) {
      const shape: Shape =
        fields === meant.fields ? inner.shape : { kind: 'union', branches: this.makeBranches() };
      fields.splice(Math.floor(this.random() * (fields.length + 1)), 0, { key: 'inner', shape });
    }
    return { shape: meant, input, keys: ['inner', ...inner.keys], code: inner.code };
  }

  private breakValue(shape: Shape): Broken | undefined {
    const mistake = (input: unknown, code: string, keys: Broken['keys'] = []): Broken => ({
      shape,
      input,
      keys,
      code,
    });
    if (shape.kind === 'choice') {
      return mistake(typeof shape.options[0] === 'number' ? 99 : '?', 'value.notAllowed');
    }
    if (shape.kind === 'string') {
      return shape.min ? mistake('a', 'string.tooShort') : mistake(7, 'string.type');
    }
    if (shape.kind === 'number' && shape.min) return mistake(1, 'number.tooSmall');
    if (shape.kind === 'array') {
      const item = this.breakValue(shape.item);
      const valid = this.makeValue(shape.item);
      return item && mistake([valid, item.input], item.code, [1, ...item.keys]);
    }
    if (shape.kind !== 'object') return mistake('?', `${shape.kind}.type`);

    const values = this.makeValue(shape) as Values;
    if (shape.isStrict && this.chance(0.12, 'unknown key')) {
      return mistake({ ...values, extra: 1 }, 'object.unknownKey', ['extra']);
    }
    const field = this.pick(shape.fields);
    if (!field || (field.key === 'type' && !this.chance(0.4, 'broken tag'))) return undefined;
    if (!field.isOptional && this.chance(0.4, 'missing')) {
      delete values[field.key];
      return mistake(values, 'required', [field.key]);
    }
    const inner = this.breakValue(field.shape);
    const input = { ...values, [field.key]: inner?.input };
    return inner && mistake(input, inner.code, [field.key, ...inner.keys]);
  }

  /** The same branch, written another way. */
  private disguise(branch: ObjectShape): Shape {
    const { fields, isStrict } = branch;
    if (!isStrict && fields.length > 1 && this.chance(0.08, 'intersection')) {
      const parts = [fields.slice(0, 1), fields.slice(1)].map((f) => ({ ...branch, fields: f }));
      return { kind: 'intersection', parts: [parts[0], parts[1]] };
    }
    return this.chance(0.15) ? this.wrap(branch) : branch;
  }

  private wrap(inner: Shape): Shape {
    const wrapper = this.pick(['lazy', 'lazy', 'piped', 'checked', 'async'] as const);
    this.traits.add(wrapper);
    return { kind: 'wrapped', wrapper, inner };
  }

  private embed(broken: Broken): Broken {
    const { shape, input, keys, code } = broken;
    const place = this.pick(['field', 'optional', 'array', 'record', 'wrapped', 'intersection']);
    const id: Field = { key: 'id', shape: { kind: 'number' } };
    const toObject = (...fields: Field[]): Shape => ({ kind: 'object', fields, isStrict: false });
    if (place === 'wrapped') return { ...broken, shape: this.wrap(shape) };
    this.traits.add(place);
    if (place === 'array') {
      return { shape: { kind: 'array', item: shape }, input: [input], keys: [0, ...keys], code };
    }
    if (place === 'record') {
      const record: Shape = { kind: 'record', item: shape };
      return { shape: record, input: { k: input }, keys: ['k', ...keys], code };
    }
    if (place === 'intersection' && shape.kind === 'union' && !this.traits.has('strict')) {
      const base = toObject({ ...id, key: 'base' });
      const parts = this.shuffle([base, shape]) as [Shape, Shape];
      const values = { ...(input as Values), base: 7 };
      return { shape: { kind: 'intersection', parts }, input: values, keys, code };
    }
    const field: Field = { key: 'value', shape, isOptional: place === 'optional' };
    const outer: Shape =
      place === 'intersection'
        ? { kind: 'intersection', parts: [toObject(id), toObject(field)] }
        : toObject(id, field);
    return { shape: outer, input: { id: 7, value: input }, keys: ['value', ...keys], code };
  }
}

/** Whether the person may as well have meant another branch, so that no answer is the right one. */
function isRival(other: ObjectShape, { input, keys }: Broken): boolean {
  const values = input as Values;
  const tag = other.fields.find(({ key }) => key === 'type');
  if (tag && keys[0] !== 'type') return false;
  const isKnown = (key: string) => other.fields.some((field) => field.key === key);
  const knowsAll = Object.keys(values).every((key) => key === 'extra' || isKnown(key));
  return !tag && knowsAll && countMistakes(other, values) <= 1;
}
