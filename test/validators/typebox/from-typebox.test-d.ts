import { Type as SinclairType } from '@sinclair/typebox';
import { TypeCompiler } from '@sinclair/typebox/compiler';
import Type from 'typebox';
import { Compile } from 'typebox/compile';
import { defineIssue, registerAdapter } from 'valingo';
import { validateSync } from 'valingo/standard';
import { asMessage, fromTypeBox, typeBoxAdapter } from 'valingo/typebox';
import { expectTypeOf, test } from 'vitest';

const seats = defineIssue('seats', '{left, number} left');
const current = Compile(Type.Object({ a: Type.String() }));
const older = TypeCompiler.Compile(SinclairType.Object({ a: SinclairType.String() }));

test('the errors of both packages are accepted, and the output keeps its type', () => {
  fromTypeBox(current.Errors({}));
  fromTypeBox(older.Errors({}));
  fromTypeBox([...older.Errors({})]);
  registerAdapter(typeBoxAdapter);
  const [first, second] = [validateSync(current, {}), validateSync(older, {})] as const;
  if (first.success) expectTypeOf(first.value).toEqualTypeOf<{ a: string }>();
  if (second.success) expectTypeOf(second.value).toEqualTypeOf<{ a: string }>();
});

test('params must fit the key', () => {
  Type.Refine(Type.Number(), (count) => count <= 3, asMessage(seats, { left: 3 }));
  // @ts-expect-error: missing
  asMessage(seats);
  // @ts-expect-error: wrongly typed
  asMessage(seats, () => ({ left: '3' }));
});
