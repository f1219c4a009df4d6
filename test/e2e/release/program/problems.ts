import { createRequire } from 'node:module';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { type Problem, type ProblemOptions, toProblem, ValidationError } from 'valingo';
import { fewSeats, localizer, missing } from './booking.js';

class BookingError extends ValidationError {}

export function problems() {
  const load = createRequire(process.argv[1]);
  const fits = new Ajv2020({ validateFormats: false }).compile(load('valingo/problem.schema.json'));
  const error = new ValidationError([fewSeats, missing], { cause: 'full' });
  const options: ProblemOptions = {
    status: 409,
    type: 'urn:problem:booking',
    maxIssues: 1,
    locale: 'de',
    localizer,
    timeZone: 'UTC',
    form: 'party',
  };
  const shaped: Problem = toProblem(error.issues, options);
  return {
    shaped,
    plain: toProblem([{ code: 'required', path: 'a/b.0.c\\.d' }]),
    fitsSchema: [fits(shaped), fits({})],
    error: { name: error.name, cause: error.cause, issues: error.issues },
    instances: [new BookingError([]) instanceof ValidationError, error instanceof BookingError],
    manifest: load('valingo/package.json').name,
  };
}
