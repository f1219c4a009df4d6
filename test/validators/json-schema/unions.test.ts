import { Type } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import { Ajv } from 'ajv';
import { Compile } from 'typebox/compile';
import { Settings } from 'typebox/system';
import { registerAdapter } from 'valingo';
import { fromAjv } from 'valingo/ajv';
import { validateSync } from 'valingo/standard';
import { fromTypeBox, typeBoxAdapter } from 'valingo/typebox';
import { afterEach, describe, expect, test } from 'vitest';
import { score } from '../unions/score.js';
import { generateJsonCases, type JsonCase } from './generate.js';

registerAdapter(typeBoxAdapter);
afterEach(() => Settings.Reset());

const COUNT = Number(process.env.UNION_CASES ?? 200);
const inline = generateJsonCases(COUNT, false);
const referenced = generateJsonCases(COUNT, true);

function runAjv(allErrors: boolean) {
  const ajv = new Ajv({ allErrors, validateSchema: false, code: { optimize: false } });
  return ({ schema, input }: JsonCase) => {
    const check = ajv.compile(schema);
    check(input);
    return { exact: fromAjv(check.errors, input, check), bare: fromAjv(check.errors) };
  };
}

const runTypeBox =
  (maxErrors: number) =>
  ({ schema, input }: JsonCase) => {
    Settings.Set({ maxErrors });
    const compiled = Compile(schema);
    return {
      exact: validateSync(compiled, input).issues,
      bare: fromTypeBox(compiled.Errors(input)),
    };
  };

describe.each([
  ['Ajv', inline, runAjv(true)],
  ['Ajv without allErrors', inline, runAjv(false)],
  ['Ajv with $refs', referenced, runAjv(true)],
  ['Ajv with $refs, without allErrors', referenced, runAjv(false)],
  ['typebox', inline, runTypeBox(8)],
  ['typebox with $refs', referenced, runTypeBox(8)],
  ['typebox with $refs and maxErrors: 1000', referenced, runTypeBox(1000)],
])('%s', (name, cases, run) => {
  const answers = new Map<JsonCase, ReturnType<typeof run>>();
  const answer = (each: JsonCase) => answers.get(each) ?? answers.set(each, run(each)).get(each);

  test('with the schema blames no wrong field, and is exact in 96% of cases', async () => {
    const { wrong, exact } = await score(name, cases, (each) => answer(each).exact);
    expect(wrong).toBe(0);
    expect(exact).toBeGreaterThanOrEqual(96);
  });

  test('with bare errors blames a wrong field in at most 1% of cases', async () => {
    const { wrong } = await score(`${name}, bare`, cases, (each) => answer(each).bare);
    expect(wrong).toBeLessThanOrEqual(1);
  });
});

function toSinclair({ type, properties, items, anyOf, oneOf = anyOf, allOf, ...rest }) {
  if (oneOf) return Type.Union(oneOf.map(toSinclair));
  if (allOf) return Type.Intersect(allOf.map(toSinclair));
  if (rest.enum) return Type.Union(rest.enum.map((option) => Type.Literal(option)));
  if ('const' in rest) return Type.Literal(rest.const);
  if (Array.isArray(items)) return Type.Tuple(items.map(toSinclair));
  if (items) return Type.Array(toSinclair(items), rest);
  if (!properties) return Type[type[0].toUpperCase() + type.slice(1)](rest);
  const fields = Object.entries(properties).map(([key, field]) => [key, toSinclair(field)]);
  return Type.Object(Object.fromEntries(fields));
}

test('@sinclair/typebox blames no wrong field, and is exact in 96% of cases', async () => {
  const { wrong, exact } = await score('@sinclair/typebox', inline, ({ schema, input }) =>
    fromTypeBox(Value.Errors(toSinclair(schema), input)),
  );
  expect(wrong).toBe(0);
  expect(exact).toBeGreaterThanOrEqual(96);
});
