import { ValidationError } from 'valingo';
import { expect, it, vi } from 'vitest';

const issues = [
  { code: 'required', path: 'name' },
  { code: 'string.email', path: 'email' },
];

it('holds its issues and its cause, and names the first issue for a log', () => {
  const cause = new Error('duplicate key');
  const error = new ValidationError(issues, { cause });
  expect(error.issues).toBe(issues);
  expect(error.cause).toBe(cause);
  expect(String(error)).toBe('ValidationError: Validation failed: required, and 1 more');
});

it('keeps a record’s key out of its message and stack', () => {
  const error = new ValidationError([{ code: 'required', path: 'tokens.sk_live_1.scope' }]);
  expect(error.stack).not.toContain('sk_live_1');
});

it('is an instance of the class in another copy of the package', async () => {
  vi.resetModules();
  const copy = await import('valingo');
  expect(copy.ValidationError).not.toBe(ValidationError);
  expect(new ValidationError([])).toBeInstanceOf(copy.ValidationError);
  expect(new Error('other')).not.toBeInstanceOf(copy.ValidationError);
});

it('leaves instanceof as it is for a subclass', () => {
  class SoldOut extends ValidationError {}
  expect(new SoldOut(issues)).toBeInstanceOf(ValidationError);
  expect(new SoldOut(issues)).toBeInstanceOf(SoldOut);
  expect(new ValidationError(issues)).not.toBeInstanceOf(SoldOut);
});

it('refuses a single issue in the place of a list', () => {
  expect(() => new ValidationError(issues[0] as never)).toThrow(
    'ValidationError: expected a list of issues, not an object.',
  );
});
