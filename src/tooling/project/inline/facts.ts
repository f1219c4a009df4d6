import { listArguments } from './evaluation/calls.js';
import { OTHERS, readProperty } from './evaluation/objects.js';
import { combine } from './evaluation/operators.js';
import {
  isPrimitive,
  type Lazy,
  Library,
  toUnknown,
  Unknown,
  type Value,
} from './evaluation/values.js';
import { findDecoratedProperty, findField } from './find-field.js';
import { isReturned, locateRule, type RuleLocation } from './rule-location.js';
import type { Slot } from './slot.js';
import {
  at,
  type CallSite,
  findAncestor,
  getCalleeName,
  isFunction,
  type SourceSite,
} from './sources/source.js';
import type { Fact } from './validators/validator.js';

/** Each gives nothing where the code leaves any doubt. */
const READERS: Record<Fact, (slot: Slot) => Value[] | undefined> = {
  // A rule may add operands of its own.
  operands: ({ operands = [], site }) => [[...operands, () => [new Unknown(site)]]],
  firstOperand: ({ operands }) => operands?.[0]?.(),
  secondOperand: ({ operands }) => operands?.[1]?.(),
  chainedLimit: readChainedLimit,
  label: (slot) => readChained(slot, locateRule(slot), 'label'),
  labelOrPath: readLabelOrPath,
  leafKey(slot) {
    const { keys, top } = locateRule(slot);
    if (!isLeaf(slot)) return undefined;
    return keys.length > 0 ? keys.slice(-1) : awaitFactory(slot, top);
  },
  quotedLeafLabel(slot) {
    const isPlain = isLeaf(slot) && !slot.visit.survey.changesLabels(slot.validator);
    const label = isPlain ? readLabelOrPath(slot) : undefined;
    return label && combine(slot.site, [label], ([text]) => `"${text}"`);
  },
  decoratedProperty(slot) {
    const outermost = slot.visit.callers.at(-1) ?? slot.visit.call;
    const property = findDecoratedProperty(outermost);
    return property ? [property] : awaitCallers(slot, outermost);
  },
  tableField: readTableField,
};

/** What a validator gives to a message function. */
export function buildFacts(slot: Slot): Value {
  const names = Object.keys({ ...slot.validator.facts, ...slot.facts });
  if (names.length === 0) return new Unknown(slot.site);
  const facts = names.map((name): [string, Lazy] => [name, () => readFact(slot, name)]);
  return new Map(facts).set(OTHERS, () => []);
}

/** The texts that a validator makes of a message. */
export function fillPlaceholders(slot: Slot, template: string): Value[] {
  const { placeholder } = slot.validator;
  if (!placeholder) return [template];
  const operands = Array.from(template.matchAll(placeholder), ([, ...groups]) =>
    readFact(slot, groups.find(Boolean) ?? '').flatMap((value) => print(slot.site, value)),
  );
  return combine(slot.site, operands, (picked) =>
    template.replace(placeholder, () => String(picked.shift())),
  );
}

function readFact(slot: Slot, name: string): Value[] {
  const facts = { ...slot.validator.facts, ...slot.facts };
  const values = Object.hasOwn(facts, name) ? READERS[facts[name] as Fact](slot) : undefined;
  return values?.length ? values : [new Unknown(slot.site)];
}

function print(site: SourceSite, value: Value): Value[] {
  if (value === null) return [new Unknown(site)];
  if (!Array.isArray(value)) return [value];
  const items = value.map((read) => read().map((item) => item ?? new Unknown(site)));
  return combine(site, items, (picked) => picked.join(', '));
}

const isLeaf = ({ kind }: Slot): boolean => kind !== undefined && kind !== 'array';

function readChained(
  { visit }: Slot,
  { chain }: RuleLocation,
  method: string,
): Value[] | undefined {
  const call = chain.findLast((each) => getCalleeName(each) === method);
  return call && listArguments(call, visit.frame)[0]?.();
}

/** Joi prints the limit of a date in a format that a setting chooses. */
export function readChainedLimit(slot: Slot): Value[] | undefined {
  const [, kind, method] =
    /^(string|number|array)\.(min|max|length|greater|less|precision)$/.exec(slot.rule) ?? [];
  return method && kind === slot.kind ? readChained(slot, locateRule(slot), method) : undefined;
}

function readLabelOrPath(slot: Slot): Value[] | undefined {
  const { frame, survey } = slot.visit;
  const place = locateRule(slot);
  const { chain, keys, top } = place;
  if (keys.length === 0 && isReturned(top)) return awaitCallers(slot, top);
  const label = readChained(slot, place, 'label');
  if (label) return label;
  // A schema from elsewhere may bring a label with it.
  const [start] = chain as [CallSite];
  if (!frame.evaluate(at(start, start.node.callee)).every((each) => each instanceof Library))
    return undefined;
  const path = keys.join('.');
  const isWhole = path && !isReturned(top) && path === findField(slot).field;
  return isWhole && !survey.isNested(top) ? [path] : undefined;
}

function readTableField({ path, site, visit }: Slot): Value[] | undefined {
  const [keys] = path?.() ?? [];
  const names = Array.isArray(keys) ? keys.flatMap((read) => read()).filter(isPrimitive) : [];
  const name = names.at(-1);
  if (!name || name === '*') return undefined;
  const tables = listArguments(visit.call, visit.frame)[1]?.() ?? [null];
  const [byPath = null] = readProperty(site, tables, names.join('.'));
  const [byName = null] = readProperty(site, tables, name);
  if (tables.length > 1) return [toUnknown(site, tables)];
  return [(!names.includes('*') && byPath) || byName || name];
}

const awaitFactory = (slot: Slot, top: CallSite): Value[] | undefined =>
  isReturned(top) ? awaitCallers(slot, top) : undefined;

/** The callers of the function around `inner` may show the field. */
function awaitCallers({ site, visit }: Slot, inner: SourceSite): Value[] {
  const owner = findAncestor(inner, (each) => isFunction(each) && !visit.frame.findArguments(each));
  return [new Unknown(site, owner && { owner, isPending: true })];
}
