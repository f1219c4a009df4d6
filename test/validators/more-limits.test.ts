import { Type } from '@sinclair/typebox';
import { TypeCompiler } from '@sinclair/typebox/compiler';
import vine from '@vinejs/vine';
import { type } from 'arktype';
import { IsIn } from 'class-validator';
import Joi from 'joi';
import { Compile } from 'typebox/compile';
import { Settings } from 'typebox/system';
import { registerAdapter } from 'valingo';
import { arkTypeAdapter } from 'valingo/arktype';
import { classValidatorAdapter } from 'valingo/class-validator';
import { joiAdapter } from 'valingo/joi';
import { validate } from 'valingo/standard';
import { typeBoxAdapter } from 'valingo/typebox';
import { vineAdapter } from 'valingo/vine';
import { yupAdapter } from 'valingo/yup';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { defineClass } from './class-validator/define-class.js';

[
  arkTypeAdapter,
  classValidatorAdapter,
  joiAdapter,
  typeBoxAdapter,
  vineAdapter,
  yupAdapter,
].forEach((adapter) => {
  registerAdapter(adapter);
});
Settings.Set({ maxErrors: 10_000 });

const codes = Array.from({ length: 100 }, (_, index) => `${1000 + index}`);
const input = { rows: Array(150).fill('?'), kind: 'b' };
const paths = input.rows.map((_, index) => `rows.${index}`);

const inUnion = <Schema>(build: (kind: string) => Schema) => [build('a'), build('b')];
const literals = Type.Union(codes.map((code) => Type.Literal(code)));

// Where the validator has unions, the list is in both branches of one, before the tag.
const SCHEMAS = {
  Yup: yup.object({ rows: yup.array(yup.mixed().oneOf(codes)) }),
  VineJS: vine.create({ rows: vine.array(vine.enum(codes)) }),
  'class-validator': defineClass({ rows: [IsIn(codes, { each: true })] }),
  Joi: Joi.alternatives(
    inUnion((kind) => Joi.object({ rows: Joi.array().items(Joi.valid(...codes)), kind })),
  ),
  ArkType: type.or(
    ...inUnion((kind) => type({ rows: type.enumerated(...codes).array(), kind: type.unit(kind) })),
  ),
  typebox: Compile({
    anyOf: inUnion((kind) => ({
      properties: { rows: { items: { enum: codes } }, kind: { const: kind } },
    })),
  }),
  '@sinclair/typebox': TypeCompiler.Compile(
    Type.Union(
      inUnion((kind) => Type.Object({ rows: Type.Array(literals), kind: Type.Literal(kind) })),
    ),
  ),
};

describe.each(Object.entries(SCHEMAS))('%s', (_, schema) => {
  test('lists every issue by default, with one list of options', async () => {
    const { issues } = await validate(schema, input);
    expect(issues.map(({ path }) => path).sort()).toEqual([...paths].sort());
    expect([...new Set(issues.map(({ params }) => params.options))]).toEqual([codes]);
  });

  test.each([3, 60])('counts the issues past a maxIssues of %i', async (maxIssues) => {
    const { issues } = await validate(schema, input);
    expect(await validate(schema, input, { maxIssues })).toEqual({
      success: false,
      issues: issues.slice(0, maxIssues),
      omitted: 150 - maxIssues,
    });
  });
});
