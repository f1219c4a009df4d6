import vine from '@vinejs/vine';
import { registerAdapter } from 'valingo';
import { validate } from 'valingo/standard';
import { fromVine, vineAdapter } from 'valingo/vine';
import { expect, test } from 'vitest';

registerAdapter(vineAdapter);

const WITHHELD = [{ code: 'value.excluded', path: 'b' }];

test.each([
  ['enum', vine.enum((field) => ['none', field.parent.a]), 'hunter2', 'x'],
  ['after', vine.date().after((field) => field.parent.a), '2030-01-15', '2020-01-01'],
  ['equals', vine.date().equals((field) => field.parent.a), '2030-01-15', '2020-01-01'],
])('what a function for %s reads from another field stays out', async (_, b, first, second) => {
  const validator = vine.create({ a: vine.string(), b });
  const input = { a: first, b: second };
  const [error] = await validator.tryValidate(input);
  expect(fromVine(error, input, validator)).toEqual(WITHHELD);
  expect((await validate(validator, input)).issues).toMatchObject(WITHHELD);
});

test('with the validator, so does a value that the function has changed', async () => {
  const validator = vine.create({ b: vine.enum((field) => [field.parent.a.toUpperCase()]) });
  const input = { a: 'hunter2', b: 'x' };
  const [error] = await validator.tryValidate(input);
  expect(fromVine(error, input, validator)).toEqual(WITHHELD);
});

test('with the validator, fixed choices stay, and so does a date that reads no field', async () => {
  const validator = vine.create({
    from: vine.enum(['Oslo', 'Rome']),
    to: vine.enum(['Oslo', 'Rome']),
    via: vine.enum((field) => [field.parent.from]).optional(),
    day: vine.date().after(() => '2030-01-15'),
  });
  const { issues } = await validate(validator, { from: 'Oslo', to: '?', day: '2020-01-01' });
  expect(issues.map(({ params }) => params)).toEqual([
    { options: ['Oslo', 'Rome'] },
    { min: '2030-01-15' },
  ]);
});

test('a choice that the same field holds in another row is not taken for a copy', async () => {
  const validator = vine.create(vine.array(vine.object({ size: vine.enum(['S', 'M']) })));
  const input = [{ size: 'S' }, { size: '?' }];
  const [error] = await validator.tryValidate(input);
  expect(fromVine(error, input)).toEqual([
    { code: 'value.notAllowed', path: '1.size', params: { options: ['S', 'M'] } },
  ]);
});
