import vine from '@vinejs/vine';
import { defineIssue, registerAdapter } from 'valingo';
import { validate } from 'valingo/standard';
import { asError, fromVine, vineAdapter } from 'valingo/vine';
import { expectTypeOf, test } from 'vitest';

const seats = defineIssue('seats', '{left, number} left');

test("VineJS's own error is accepted, and the output keeps its type", async () => {
  const validator = vine.create({ a: vine.string() });
  const [error] = await validator.tryValidate({});
  fromVine(error);
  registerAdapter(vineAdapter);
  const result = await validate(validator, {});
  if (result.success) expectTypeOf(result.value).toEqualTypeOf<{ a: string }>();
});

test('params must fit the key', () => {
  vine.createRule((_, __, field) => {
    field.report(...asError(field, seats, { left: 3 }));
    // @ts-expect-error: missing
    asError(field, seats);
    // @ts-expect-error: wrongly typed
    asError(field, seats, { left: '3' });
  });
});
