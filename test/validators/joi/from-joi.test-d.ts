import Joi from 'joi';
import { defineIssue, type Issue, registerAdapter } from 'valingo';
import { asError, fromJoi, joiAdapter } from 'valingo/joi';
import { expectTypeOf, test } from 'vitest';

const seatsLeft = defineIssue('seatsLeft', 'Only {left, number} left');

test('takes Joi’s error, and is an adapter', () => {
  expectTypeOf(fromJoi(Joi.string().validate(1).error)).toEqualTypeOf<Issue[]>();
  registerAdapter(joiAdapter);
});

test('asError fits Joi’s error(), and checks its params', () => {
  Joi.number().error(asError(seatsLeft, { left: 3 }));
  Joi.number().error(asError(seatsLeft, ({ limit }: { limit: number }) => ({ left: limit })));
  // @ts-expect-error: `left` is missing
  asError(seatsLeft, {});
});
