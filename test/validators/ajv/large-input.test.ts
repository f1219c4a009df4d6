import { execFileSync } from 'node:child_process';
import { Ajv, ValidationError } from 'ajv';
import { buildSync } from 'esbuild';
import { toProblem } from 'valingo';
import { fromAjv } from 'valingo/ajv';
import { describe, expect, test } from 'vitest';
import { readIssues } from '../../../src/http/thrown.js';

const ajv = new Ajv({ allErrors: true, strict: false });
const list = (items: object) => ({ type: 'array', items });
const tagged = (type: string, fields: object) => ({
  type: 'object',
  properties: { ...fields, type: { const: type } },
});
const brief = (issues: readonly { code: string; path: string }[]) =>
  issues.map(({ code, path }) => `${path} ${code}`);

function run(schema: object, input: unknown) {
  const check = ajv.compile(schema);
  check(input);
  const listed = readIssues(new ValidationError(check.errors), { body: input }, { maxIssues: 100 });
  return {
    all: brief(fromAjv(check.errors, input, check)),
    listed: brief(listed),
    omitted: toProblem(listed).omitted,
  };
}

const size = { type: 'number' };
const ROWS = {
  plain: { type: 'object', properties: { size } },
  'a union': { anyOf: [tagged('a', { name: size }), tagged('b', { size }), { type: 'null' }] },
  // biome-ignore lint/suspicious/noThenProperty: JSON Schema's name
  conditional: { if: { type: 'object' }, then: { properties: { size } } },
};

describe.each(Object.entries(ROWS))('of 1,200 bad rows, each %s', (_, row) => {
  const rows = Array(1200).fill({ type: 'b', name: '?', size: '?' });
  const expected = rows.map((_, index) => `rows.${index}.size number.type`);

  test.each([
    ['an object', tagged('b', { rows: list(row) })],
    ['the first branch', { anyOf: [tagged('b', { rows: list(row) }), tagged('a', {})] }],
    [
      'the branch after another that refuses them',
      {
        anyOf: [tagged('a', { rows: list({ type: 'string' }) }), tagged('b', { rows: list(row) })],
      },
    ],
  ])('in %s, each is listed or counted once', (_, schema) => {
    expect(run(schema, { type: 'b', rows })).toEqual({
      all: expected,
      listed: expected.slice(0, 100),
      omitted: 1100,
    });
  });
});

test('a response only says that a union does not match, if it would take long to read', () => {
  const schema = { anyOf: [{ type: 'string' }, list({ $ref: '#' })] };
  const { all, listed } = run(schema, JSON.parse(`${'['.repeat(900)}0${']'.repeat(900)}`));
  expect(all).toEqual([`${Array(900).fill(0).join('.')} value.noMatch`]);
  expect(listed).toEqual([' value.noMatch']);
});

test('issues share one list of options, also where a union joins two', () => {
  const codes = Array.from({ length: 200 }, (_, index) => `${index}`);
  const check = ajv.compile(list({ anyOf: [{ enum: codes }, { const: 'none' }] }));
  check(['?', '?', '?']);
  const lists = fromAjv(check.errors).map(({ params }) => params?.options);
  expect([lists.length, ...new Set(lists)]).toEqual([3, [...codes, 'none']]);
});

test('fromAjv converts 1,000 levels above 10,000 bad items within 64 MB', () => {
  const contents = `
    import { Ajv } from 'ajv';
    import { fromAjv } from './src/validators/ajv/index.ts';
    const properties = { nextInTheChain: { $ref: '#' }, items: { items: { type: 'string' } } };
    const check = new Ajv({ allErrors: true, strict: false }).compile({ properties });
    let input = { items: Array(10_000).fill(0) };
    for (let level = 0; level < 1000; level++) input = { nextInTheChain: input };
    check(input);
    console.log(fromAjv(check.errors, input, check).length);`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    packages: 'external',
    platform: 'node',
    write: false,
  });
  const options = { input: outputFiles[0].text, encoding: 'utf8' } as const;
  expect(execFileSync(process.execPath, ['--max-old-space-size=64'], options)).toBe('10000\n');
});
