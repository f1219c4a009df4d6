import { defineIssue, type Issue, registerAdapter } from 'valingo';
import { asMessage, fromYup, yupAdapter } from 'valingo/yup';
import { expectTypeOf, test } from 'vitest';
import { number, string, type ValidationError } from 'yup';

declare const error: ValidationError;
const seatsLeft = defineIssue('seatsLeft', 'Only {left, number} left');

test('takes Yup’s error, and is an adapter', () => {
  expectTypeOf(fromYup(error)).toEqualTypeOf<Issue[]>();
  registerAdapter(yupAdapter);
});

test('asMessage fits Yup’s rules, and checks its params', () => {
  number().max(3, asMessage(seatsLeft, { left: 3 }));
  number().max(
    3,
    asMessage(seatsLeft, ({ max }: { max: number }) => ({ left: max })),
  );
  string().required(asMessage(seatsLeft, { left: 3 }));
  string().matches(/a/, { message: asMessage(seatsLeft, { left: 3 }) });
  string().matches(/a/, asMessage(seatsLeft, { left: 3 }));
  string().test('free', asMessage(seatsLeft, { left: 3 }), () => false);
  // @ts-expect-error: `left` is missing
  asMessage(seatsLeft, {});
});
