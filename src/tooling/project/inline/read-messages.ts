import { callClosure } from './evaluation/calls.js';
import { OUR_PACKAGE } from './evaluation/modules.js';
import { OTHERS } from './evaluation/objects.js';
import {
  Closure,
  GrowingList,
  type Lazy,
  Schema,
  Unknown,
  type Value,
} from './evaluation/values.js';
import { buildFacts, fillPlaceholders, readChainedLimit } from './facts.js';
import { listEffects } from './list-effects.js';
import type { Message, Slot } from './slot.js';
import { quote } from './sources/source.js';
import { pickCode } from './validators/tables.js';
import type { Form } from './validators/validator.js';

/** Deep enough for nested settings with a function that returns options. It ends a circular object. */
const MAX_DEPTH = 6;
/** The validator's own text, or that of another issue, which is found where it was written. */
const PASSED_ON =
  /(\.defaultError|\.schema\.errorMessage|\b(i|iss|issue|(issues|errors)\[0\])[?!]?\.message)$/;

/** Reads what is inside a value. */
type Descend = (slot: Slot, read: Lazy | undefined, form: Form) => Message[];
type ReadMessages = (slot: Slot, value: Value, descend: Descend) => Message[];

const READERS: Record<Form, ReadMessages> = {
  message(slot, value, descend) {
    if (value instanceof Closure) return descend(slot, callBack(slot, value), 'message');
    return value instanceof Map ? readOptions(slot, value, descend) : readText(slot, value);
  },
  overload: (slot, value, descend) =>
    value instanceof Unknown ? [] : READERS.message(slot, value, descend),
  options(slot, value, descend) {
    if (value instanceof Closure) return descend(slot, callBack(slot, value), 'options');
    if (value instanceof Map) return readOptions(slot, value, descend);
    const items = value instanceof GrowingList ? value.items : value;
    if (Array.isArray(items)) return items.flatMap((read) => descend(slot, read, 'options'));
    return awaitsCaller(value) ? readText(slot, value) : [];
  },
  settings(slot, value, descend) {
    if (!(value instanceof Map)) return [];
    const inner = [...value.values()].flatMap((read) => descend(slot, read, 'settings'));
    return [...readOptions(slot, value, descend), ...inner];
  },
  definition(slot, value, descend) {
    if (value instanceof Map) {
      return [...value].flatMap(([key, read]) =>
        descend(enter(slot, [key.replace(/\?$/, '')]), read, 'definition'),
      );
    }
    if (!Array.isArray(value)) return [];
    const [type, operator, options] = value;
    const isConfigured = operator?.().includes('@');
    return [
      ...descend(slot, type, 'definition'),
      ...descend(slot, isConfigured ? options : undefined, 'options'),
    ];
  },
  table: (slot, value, descend) =>
    value instanceof Map ? readTable(slot, value, descend) : READERS.message(slot, value, descend),
  requirement(slot, value, descend) {
    if (typeof value === 'string') return readText(slot, `must be ${value}`);
    if (!(value instanceof Map)) return readText(slot, value);
    const worded = readOptions(slot, value, descend);
    const inner = { ...slot, path: value.get('path') };
    const expected = value.get('expected') ?? value.get('description');
    return worded.length > 0 ? worded : descend(inner, expected, 'requirement');
  },
  effects: (slot, value, descend) =>
    value instanceof Closure ? descend(slot, () => listEffects(value), 'message') : [],
};

/** Finds the messages in an argument. */
export function readMessages(slot: Slot, values: Value[], form: Form, depth = 0): Message[] {
  if (depth > MAX_DEPTH) return [];
  const descend: Descend = (inner, read, innerForm) =>
    readMessages(inner, read?.() ?? [], innerForm, depth + 1);
  return values.flatMap((value) => READERS[form](slot, value, descend));
}

/** The slot for the rule that a table or a chain names. */
export function selectRule(slot: Slot, rule: string): Slot {
  const named = { ...slot, rule };
  const isRef = readChainedLimit(named)?.some((limit) => limit instanceof Schema);
  return { ...named, codes: isRef ? undefined : slot.validator.ruleCodes?.get(rule) };
}

const awaitsCaller = (value: Value): boolean => value instanceof Unknown && !!value.awaits;

function callBack(slot: Slot, callback: Closure): Lazy {
  const args = callback.site.node.params.map((_, index) => () => [
    index === 0 ? buildFacts(slot) : new Unknown(callback.site),
  ]);
  return () => callClosure(callback, args);
}

function readOptions(slot: Slot, object: Map<string, Lazy>, descend: Descend): Message[] {
  const { options, optionForms = {}, fallbackOption } = slot.validator;
  const [constraints] = object.get('constraints')?.() ?? [];
  const inner = {
    ...slot,
    path: object.get('path') ?? slot.path,
    operands: Array.isArray(constraints) ? constraints : slot.operands,
  };
  const messages = [
    ...Object.entries(options).flatMap(([name, codes]) =>
      descend(codes ? { ...inner, rule: name, codes } : inner, object.get(name), 'message'),
    ),
    ...Object.entries(optionForms).flatMap(([name, form]) =>
      descend(inner, object.get(name), form),
    ),
    // A parameter that is spread in may bring a message from each caller.
    ...descend(inner, () => object.get(OTHERS)?.().filter(awaitsCaller) ?? [], 'options'),
  ];
  const isWorded = messages.length > 0 && messages.every(({ text }) => typeof text === 'string');
  if (isWorded || !fallbackOption) return messages;
  return [...messages, ...descend(inner, object.get(fallbackOption), 'options')];
}

function readTable(slot: Slot, table: Map<string, Lazy>, descend: Descend, group = ''): Message[] {
  const { tableKey, otherKeys } = slot.validator;
  return [...table].flatMap(([key, read]) => {
    if (otherKeys?.includes(key)) return [];
    if (key === OTHERS) return descend(slot, read, 'message');
    const { field, rule = group + key } = tableKey?.exec(key)?.groups ?? {};
    const inner = selectRule(field ? enter(slot, field.split('.')) : slot, rule);
    // What a context reports has one code under any name.
    if (slot.codes === 'invalid') inner.codes = slot.codes;
    return read().flatMap((value) =>
      value instanceof Map && !group
        ? readTable(slot, value, descend, `${key}.`)
        : descend(inner, () => [value], 'message'),
    );
  });
}

function enter(slot: Slot, keys: string[]): Slot {
  const [outer] = slot.path?.() ?? [];
  const path = [...(Array.isArray(outer) ? outer : []), ...keys.map((key) => () => [key])];
  return { ...slot, path: () => [path] };
}

function readText(slot: Slot, value: Value): Message[] {
  const code = pickCode(slot.codes, slot.kind);
  if (value instanceof Unknown) return isPassedOn(value) ? [] : [{ ...slot, code, text: value }];
  if (typeof value !== 'string' || value === '') return [];
  return fillPlaceholders(slot, value).map((text) =>
    text instanceof Unknown
      ? { ...slot, code, text, template: value }
      : { ...slot, code, text: String(text) },
  );
}

const isPassedOn = ({ site, origin }: Unknown): boolean =>
  OUR_PACKAGE.test(origin.from ?? '') || PASSED_ON.test(quote(site, site.node));
