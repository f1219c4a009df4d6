import { ParseIntPipe, ValidationPipe } from '@nestjs/common';
import { Max, validateSync } from 'class-validator';
import { defineIssue, type Issue, registerAdapter, ValidationError } from 'valingo';
import { asError, classValidatorAdapter, fromClassValidator } from 'valingo/class-validator';
import { expectTypeOf, test } from 'vitest';

const seatsLeft = defineIssue('seatsLeft', 'Only {left, number} left');

test('takes the errors of class-validator and of Nest, and is an adapter', () => {
  expectTypeOf(fromClassValidator(validateSync({}))).toEqualTypeOf<Issue[]>();
  new ValidationPipe({
    exceptionFactory: (errors) => new ValidationError(fromClassValidator(errors)),
  });
  new ParseIntPipe({ exceptionFactory: (text) => new ValidationError(fromClassValidator(text)) });
  registerAdapter(classValidatorAdapter);
});

test('asError fits a decorator’s options, and checks its params', () => {
  Max(3, { ...asError(seatsLeft, { left: 3 }), each: true });
  // @ts-expect-error: `left` is missing
  asError(seatsLeft, {});
});
