import * as v from 'valibot';
import { fromValibot } from 'valingo/valibot';
import { fromZod } from 'valingo/zod';
import { expect, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import * as z3 from 'zod/v3';
import { scanFiles } from './scan-files';

// Each function of the installed validators is called with a marked text in every position, and
// run on many values. Wherever the text comes out as a message, the scan must find it.

const MARK = 'Marked text';
// biome-ignore format: a table, one kind a row
const INPUTS = [
  ...[undefined, null, true, -9, 0, 1.5, 2, 9, 2 ** 60, Infinity, 9n, Symbol.iterator],
  ...['', 'a', 'ab', 'a b', ' Abc def ghi '],
  ...[[], [2], [2, 2], [1, 2, 3], {}, { a: 2 }, { a: 1, b: 2 }, { a: 1, b: 2, c: 3 }],
  ...[0, 2, 9].flatMap((n) => [new Date(n), new File(['x'.repeat(n)], 'a'), new Set('abcdefghi'.slice(0, n))]),
];

/** For each position of a message, the arguments that may come before it. `s` is the validator. */
// biome-ignore format: a table, one position a row
const LEADS = [
  [''],
  ['2', 'new Date(2)', "'a'", '/^x$/', '() => false', "['a']", "['a/b']", "'md5'", "['md5']", "{ a: 'a' }", 'Date', 'undefined', 's.string()', '[s.string(), s.date()]', '[s.string()]', '{ a: s.string() }', 's.object({ a: s.string() })',],
  ['s.string(), s.string()', "'en', 2", "'a', () => false", "'a', s.string()", "'a', [s.object({ a: s.literal('a') })]", '{}, s.string()', '[], s.string()', "[['a']], () => false"],
];

const compile = (code, s) => new Function('s', `return ${code}`)(s);
function attempt(action) {
  try {
    return action();
  } catch {
    return undefined; // These arguments or this value do not fit.
  }
}

function listFunctions(owner) {
  const names = new Set<string>();
  for (let each = owner; each && each !== Object.prototype; each = Object.getPrototypeOf(each)) {
    for (const name of Object.getOwnPropertyNames(each)) names.add(name);
  }
  return [...names].filter(
    (name) =>
      /^[a-z]/.test(name) &&
      !NOT_PROBED.test(name) &&
      attempt(() => typeof owner[name] === 'function'),
  );
}

/** These change what other schemas do, or answer only later. */
const NOT_PROBED = /^(constructor|config|set[A-Z]\w+|register|meta|spa|promise)$|Async$/;

interface Probe {
  /** The function, and the schema that it is applied to. */
  subject: string;
  position: number;
  source: string;
  /** Those of the issues that have the mark as their message. */
  codes: string[];
}

function probe(s, subjects: string[], run): Probe[] {
  const marks = s === v ? [`'${MARK}'`] : [`'${MARK}'`, `{ message: '${MARK}' }`];
  const argumentLists = LEADS.flatMap((leads, position) =>
    leads.flatMap((lead) =>
      marks.map((mark) => ({ position, list: lead ? `${lead}, ${mark}` : mark })),
    ),
  );
  return subjects.flatMap((subject) => {
    const inputs = listInputs(s, subject, run);
    return argumentLists.flatMap(({ position, list }) => {
      const source = subject.replace('…', list);
      const schema = attempt(() => compile(source, s));
      if (!schema?.['~standard']) return [];
      const issues = inputs.flatMap((input) => attempt(() => run(schema, input)) ?? []);
      const codes = issues.filter(({ message }) => message === MARK).map(({ code }) => code);
      return { subject, position, source, codes: [...new Set<string>(codes)] };
    });
  });
}

/** A rule is given only the values that get past the schema before it. */
function listInputs(s, subject: string, run): unknown[] {
  const base = ZOD_BASES.find((each) => subject.includes(each));
  const schema = base && compile(base, s);
  const fitting = schema && INPUTS.filter((input) => !run(schema, input)?.length);
  return subject.includes('enum(') || !fitting ? INPUTS : fitting;
}

/** The code that the scan gives for each probe in which it finds the mark. */
function scanProbes(from: string, probes: Probe[]): Map<Probe, string | undefined> {
  const lines = probes.map(({ source }, n) => `const c${n} = ${source};`);
  const { texts } = scanFiles(`import * as s from '${from}';\n${lines.join('\n')}`);
  const uses = texts.filter(({ text }) => text === MARK).flatMap(({ uses }) => uses);
  return new Map(uses.map(({ scope, code }) => [probes[Number(scope.slice(1))], code]));
}

const callsOn = (s, owner) =>
  listFunctions(attempt(() => compile(owner, s))).map((name) => `${owner}.${name}(…)`);
const functionsIn = (s) => ['s', 's.coerce', 's.iso'].flatMap((owner) => callsOn(s, owner));

/** Puts the functions that make no schema, but an action for one, after each of some schemas. */
function actionsIn(s, isAction, bases, join) {
  const actions = callsOn(s, 's').filter((call) =>
    ['', '2'].some((lead) => isAction(attempt(() => compile(call.replace('…', lead), s)))),
  );
  return bases.flatMap((base) => actions.map((action) => join(base, action)));
}

const BASES = ['s.string()', 's.number()', 's.date()', 's.array(s.any())', 's.set(s.any())'];
const ZOD_BASES = [...BASES, 's.file()', 's.object({})', "s.enum(['a', 'b'])"];
const zodMethods = (s) => ZOD_BASES.flatMap((base) => callsOn(s, base));
const zodChecks = (s) =>
  actionsIn(
    s,
    (made) => made?._zod?.check,
    [...BASES, 's.file()'],
    (base, action) => `${base}.check(${action})`,
  );
const valibotActions = () =>
  actionsIn(
    v,
    (made) => /^(validation|transformation)$/.test(made?.kind),
    [...BASES, 's.file()', 's.looseObject({})'],
    (base, action) => `s.pipe(${base}, ${action})`,
  );

const runZod = (schema, input) => fromZod(schema.safeParse(input).error?.issues, input);
const runZod3 = (schema, input) => schema.safeParse(input).error?.issues;
const runValibot = (schema, input) => fromValibot(v.safeParse(schema, input).issues);

/** Places for a message that only another version shows, or only a case that no probe makes. */
// biome-ignore format: a table, one validator a row
const NEVER_SHOWN = {
  valibot: ['intersect 1', 'object 2', 'omit 2', 'record 1', 'required 1', 'required 2', 'stringifyJson 1', 'toString 0', 'tuple 2'],
  zod: ['finite 0', 'function 2', 'intersection 2', 'json 0', 'nonoptional 0', 'nonoptional 1', 'preprocess 2', 'properties 1', 'property 2', 'strict 0'],
  'zod/mini': ['function 2', 'intersection 2', 'json 0', 'nonoptional 1', 'properties 1', 'property 2'],
  'zod/v3': ['intersection 2', 'preprocess 2', 'tuple 2'],
};

const toPlace = ({ subject, position }: Probe) => `${/(\w+)\(…/.exec(subject)?.[1]} ${position}`;

/** Most probes throw, and a stack trace for each would take most of the time. */
function withoutStackTraces(action: () => Probe[]): Probe[] {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return action();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

test.each([
  ['valibot', () => probe(v, [...functionsIn(v), ...valibotActions()], runValibot)],
  ['zod', () => probe(z, [...functionsIn(z), ...zodMethods(z), ...zodChecks(z)], runZod)],
  ['zod/mini', () => probe(mini, [...functionsIn(mini), ...zodChecks(mini)], runZod)],
  ['zod/v3', () => probe(z3, [...functionsIn(z3), ...zodMethods(z3)], runZod3)],
])('the table for %s agrees with the installed version', (from, listProbes) => {
  const probes = withoutStackTraces(listProbes);
  const shown = probes.filter(({ codes }) => codes.length > 0);
  const found = scanProbes(from, probes);
  expect(shown.length).toBeGreaterThan(100);

  const missed = shown.filter((each) => !found.has(each)).map(({ source }) => source);
  expect.soft(missed, 'messages that the scan misses').toEqual([]);

  const places = new Set(shown.map(toPlace));
  const invented = new Set([...found.keys()].map(toPlace).filter((place) => !places.has(place)));
  expect
    .soft(
      [...invented].filter((place) => !NEVER_SHOWN[from].includes(place)),
      'places that never hold a message',
    )
    .toEqual([]);

  if (from === 'zod/v3') return; // Its rules are those of Zod 4, which settles their codes.
  // Some probes give an argument of the wrong type, so it is enough that one agrees.
  const coded = shown.filter((each) => found.get(each));
  const agreeing = new Set(
    coded.filter((each) => each.codes.join() === found.get(each)).map(({ subject }) => subject),
  );
  const wrong = coded
    .filter(({ subject }) => !agreeing.has(subject))
    .map((each) => `${each.subject}: ${each.codes}, not ${found.get(each)}`);
  expect(agreeing.size).toBeGreaterThan(20);
  expect([...new Set(wrong)], 'wrong codes').toEqual([]);
});
