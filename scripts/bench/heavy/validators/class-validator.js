import 'reflect-metadata';
import { plainToInstance, Type } from 'class-transformer';
import { IsIn, IsString, ValidateNested, validate } from 'class-validator';
import { INPUTS, POSTCODES } from '../cases.js';

export { classValidatorAdapter as adapter } from 'valingo/class-validator';

/** The root must be an object. At full size, the choices need over 100 MB in class-validator. */
export const inputs = {
  choices: () => ({ rows: INPUTS.choices(300) }),
  wide: () => ({ rows: INPUTS.wide() }),
};

function define(properties) {
  class Defined {}
  for (const [name, decorators] of Object.entries(properties)) {
    for (const decorate of decorators) decorate(Defined.prototype, name);
  }
  return Defined;
}

const nested = (getClass) => [ValidateNested(), Type(getClass)];
const rows = (Row) => define({ rows: nested(() => Row) });
const Node = define({ next: nested(() => Node), items: [IsString({ each: true })] });

export const schemas = {
  choices: () => rows(define({ c: [IsIn(POSTCODES)] })),
  deep: () => Node,
  wide: () => rows(define({ name: [IsString()] })),
};

export const fail = (Class, input) => validate(plainToInstance(Class, input));
