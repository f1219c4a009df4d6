// A second generator. The first builds branches around a mistake. This one draws whole schemas
// from one small vocabulary, so that branches overlap by chance, and then damages a valid value.
import type { Answer } from '../score.js';
import { type Keys, listFaults, type Model } from './model.js';

export interface MutatedCase extends Answer {
  model: Model;
  input: unknown;
}

interface Damage {
  input: unknown;
  keys: Keys;
  code: string;
  isInUnion?: boolean;
}

const WORDS = ['id', 'title', 'owner', 'amount', 'status', 'tags', 'link', 'body', 'from', 'to'];
const VALID = { text: 'words', email: 'ada@example.com', count: 5, flag: false };
const MISTAKES = {
  text: [
    ['x', 'string.tooShort'],
    [5, 'string.type'],
    [null, 'string.type'],
  ],
  email: [
    ['ada', 'string.email'],
    [5, 'string.type'],
  ],
  count: [
    [0, 'number.tooSmall'],
    ['5', 'number.type'],
  ],
  flag: [['yes', 'boolean.type']],
} as const;

/** The same cases for the same seed. */
export function generateMutatedCases(count: number, seed = 1): MutatedCase[] {
  let state = seed;
  function below(limit: number): number {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  }
  const pick = <Item>(items: readonly Item[]): Item => items[below(items.length)];
  const oneIn = (odds: number): boolean => below(odds) === 0;
  const times = <Item>(length: number, make: (index: number) => Item): Item[] =>
    Array.from({ length }, (_, index) => make(index));
  const oneOf = (...values: (string | number | boolean)[]): Model => ({
    is: 'oneOf',
    values,
    asUnion: oneIn(4),
  });

  function drawField(depth: number): Model {
    if (depth < 3 && oneIn(4)) {
      const is = pick(['list', 'dictionary', 'nullable', 'object', 'union'] as const);
      if (is === 'object') return drawObject(depth + 1, false);
      return is === 'union' ? drawUnion(depth + 1) : { is, of: drawField(depth + 1) };
    }
    if (oneIn(6))
      return oneOf(
        ...pick([
          ['new', 'open', 'done'],
          ['open', 'done'],
          ['low', 'high'],
        ]),
      );
    return { is: pick(['text', 'text', 'email', 'count', 'flag'] as const) };
  }

  function drawObject(depth: number, strict: boolean, given: Record<string, Model> = {}): Model {
    const own = times(1 + below(4), () => [pick(WORDS), drawField(depth)] as const);
    const entries = [...own];
    entries.splice(below(own.length + 1), 0, ...Object.entries(given));
    const optional = own.map(([key]) => key).filter((key) => !(key in given) && oneIn(4));
    return { is: 'object', fields: { ...Object.fromEntries(entries), ...given }, optional, strict };
  }

  function drawUnion(depth: number): Model {
    const strict = oneIn(4);
    const withTags = (length: number, getTags: (index: number) => Record<string, Model>) =>
      times(length, (index) => drawObject(depth + 1, strict, getTags(index)));
    const kinds = (index: number) => ({ kind: oneOf(`k${index}`) });
    const several = 2 + below(3);
    const item = drawObject(depth + 1, strict);
    const options = pick<() => Model[]>([
      () => withTags(several, kinds),
      () => withTags(several, () => ({})),
      () => withTags(several, () => ({})),
      () => withTags(2, (index) => ({ ok: oneOf(index === 0) })),
      () => withTags(several, (index) => ({ kind: oneOf(`k${index}`, `m${index}`) })),
      () => withTags(4, (index) => ({ ...kinds(index >> 1), version: oneOf(index % 2) })),
      () => withTags(several, (index) => (index > 0 ? kinds(index) : {})),
      () => withTags(several, (index) => ({ meta: drawObject(3, false, kinds(index)) })),
      () => [{ is: 'union', options: withTags(2, kinds), discriminator: 'kind' }, item],
      () => times(several, (index) => ({ is: 'tuple', items: [oneOf(`k${index}`), drawField(2)] })),
      () => times(2, (index) => ({ is: 'list', of: drawObject(2, strict, kinds(index)) })),
      () => [item, { is: 'list', of: item }],
      () => [{ is: 'email' }, { is: 'count' }, item],
      () => [item, { is: 'dictionary', of: { is: 'count' } }],
      () => [oneOf('auto'), { is: pick(['count', 'email'] as const) }],
    ])();
    const dress = (of: Model): Model =>
      oneIn(6) ? { is: pick(['refined', 'transformed', 'lazy', 'nullable'] as const), of } : of;
    return { is: 'union', options: (oneIn(2) ? options : options.reverse()).map(dress) };
  }

  function makeValid(model: Model): unknown {
    if (model.is === 'oneOf') return pick(model.values);
    if (model.is === 'list') return times(1 + below(2), () => makeValid(model.of));
    if (model.is === 'dictionary') return { a: makeValid(model.of), b: makeValid(model.of) };
    if (model.is === 'tuple') return model.items.map(makeValid);
    if (model.is === 'union') return makeValid(pick(model.options));
    if (model.is !== 'object') return 'of' in model ? makeValid(model.of) : VALID[model.is];
    const given = Object.keys(model.fields).filter(
      (key) => !model.optional.includes(key) || oneIn(2),
    );
    return Object.fromEntries(given.map((key) => [key, makeValid(model.fields[key])]));
  }

  function damage(model: Model): Damage | undefined {
    if (model.is === 'union') return damageUnion(model.options);
    if (model.is === 'oneOf') return { input: '??', keys: [], code: 'value.notAllowed' };
    if ('of' in model && model.is !== 'list' && model.is !== 'dictionary') return damage(model.of);
    const input = makeValid(model) as Record<string | number, unknown>;
    if (model.is in MISTAKES) {
      const [wrong, code] = pick<readonly [unknown, string]>(MISTAKES[model.is as 'text']);
      return { input: wrong, keys: [], code };
    }
    const name = pick(Object.keys(input));
    if (name === undefined) return undefined;
    const key = Array.isArray(input) ? Number(name) : name;
    if (model.is === 'object' && model.strict && oneIn(8)) {
      return { input: { ...input, typo: 1 }, keys: ['typo'], code: 'object.unknownKey' };
    }
    if (model.is === 'object' && !model.optional.includes(name) && oneIn(3)) {
      delete input[key];
      return { input, keys: [key], code: 'required' };
    }
    const { of, items, fields } = model as { of?: Model; items?: Model[]; fields?: object };
    const inner = damage(of ?? Object(items ?? fields)[key]);
    input[key] = inner?.input;
    return inner && { ...inner, input, keys: [key, ...inner.keys] };
  }

  function damageUnion(options: Model[]): Damage | undefined {
    const meant = pick(options);
    const done = damage(meant);
    if (!done || options.some((other) => other !== meant && isRival(other, done))) return undefined;
    return { ...done, isInUnion: true };
  }

  const cases: MutatedCase[] = [];
  while (cases.length < count) {
    const model = oneIn(2) ? drawUnion(0) : drawObject(0, false, { data: drawUnion(0) });
    const done = damage(model);
    if (!done?.isInUnion || listFaults(model, done.input).length !== 1) continue;
    cases.push({ model, input: done.input, path: done.keys.join('.'), code: done.code });
  }
  return cases;
}

/** Whether one change would make the value fit another branch, so that no answer is the right one. */
function isRival(other: Model, { input, keys, code }: Damage): boolean {
  const faults = listFaults(other, input);
  if (faults.length !== 1) return faults.length === 0;
  const [{ keys: place, isOtherTag }] = faults;
  // A value that is of no branch's kind, or is no known word, could have been meant for any.
  if (place.length === 0) return keys.length === 0 && /\.type$|notAllowed/.test(code);
  return !isOtherTag || `${place}` === `${keys}`;
}
