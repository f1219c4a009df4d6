import { TraversalError, type } from 'arktype';
import { defineIssue, registerAdapter } from 'valingo';
import { arkTypeAdapter, asError, fromArkType } from 'valingo/arktype';
import { validateSync } from 'valingo/standard';
import { expectTypeOf, test } from 'vitest';

const seats = defineIssue('seats', '{left, number} left');

test("ArkType's own errors are accepted", () => {
  const out = type({ a: 'string' })({});
  if (!(out instanceof type.errors)) return;
  fromArkType(out);
  fromArkType(out.issues);
  fromArkType(new TraversalError(out).arkErrors);
  registerAdapter(arkTypeAdapter);
  // @ts-expect-error: a text is no list of errors
  fromArkType(out.summary);
});

test('params must fit the key, and the schema keeps its type', () => {
  const schema = type('number')
    .configure(asError(seats, { left: 3 }))
    .narrow((_, ctx) => ctx.reject({ ...asError(seats, { left: 3 }), relativePath: ['a'] }));
  const result = validateSync(schema, 1);
  if (result.success) expectTypeOf(result.value).toEqualTypeOf<number>();
  // @ts-expect-error: missing
  asError(seats);
  // @ts-expect-error: wrongly typed
  asError(seats, { left: '3' });
});
