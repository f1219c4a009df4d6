import { defineIssue, defineLabel, issueRegistry, localize } from 'valingo';
import { expect, test, vi } from 'vitest';
import { parseSignature } from '../../src/message/signature';
import { listBuiltInKeys } from '../../src/registry/built-in-descriptions';

test('a key is registered, and makes issues', () => {
  const seats = defineIssue('booking.seats', 'Only {left, number} left');
  const closed = defineIssue('booking.closed', 'Closed');
  expect(issueRegistry.get('booking.seats')).toBe(seats);
  expect(issueRegistry.has('booking.Seats')).toBe(false);
  expect([...issueRegistry]).toContain(closed);
  expect(seats.create({ left: 3 }, 'seats')).toEqual({
    code: 'booking.seats',
    path: 'seats',
    params: { left: 3 },
  });
  expect(closed.create('day')).toEqual({ code: 'booking.closed', path: 'day' });
  expect(closed.create()).toEqual({ code: 'booking.closed', path: '' });
});

test('the skeleton nests by dots, so that a code can be the start of another', () => {
  defineIssue('age', 'Wrong age');
  defineIssue('age.min', 'At least {min}', {
    params: { min: 'Minimum age' },
    description: 'Too young',
  });
  expect(issueRegistry.toJSON().age).toStrictEqual({
    $value: { code: 'age', message: 'Wrong age', params: {} },
    min: {
      $value: {
        code: 'age.min',
        message: 'At least {min}',
        params: { min: 'Minimum age' },
        description: 'Too young',
      },
    },
  });
});

test('a code named like a part of Object is a code like any other', () => {
  defineIssue('__proto__.polluted', 'Text');
  expect(JSON.stringify(issueRegistry)).toContain('"__proto__":{"polluted":');
  expect({}).not.toHaveProperty('polluted');
});

test.each([
  [['a..b', 'Text'], '"a..b"): malformed code'],
  [['a b', 'Text'], 'malformed code'],
  [['required@', 'Text'], 'malformed code'],
  [[7, 'Text'], 'defineIssue(7): malformed code'],
  [['required', 'Text'], 'this code is built in'],
  [['x', ' '], 'must be some text'],
  [['x', 'At least {min'], 'a "{" has no closing "}"'],
  [['x', '{n, plural, one {a}}'], 'no "other" form'],
  [['x', '{n, plural, uno {a} other {b}}'], '"uno" is not one of'],
  [['x', '{n, number, currency}'], '"currency" is not one of integer, percent'],
  [['x', "L'{label} manque"], 'an apostrophe turns {label} into plain text'],
  [['x', '{min}', { params: { mni: 'Minimum' } }], 'no {mni}. Its params are: min'],
  [['x', '{min}', { formats: { min: 'size' } }], 'Use one of and, or, label, bytes'],
  [['x', 'Text', { language: 'German' }], '"German", which is not a language tag'],
  [['x', 'Text', { descripton: '' }], 'no option "descripton"'],
])('%j throws with the cause', (args, cause) => {
  expect(() => defineIssue(...args)).toThrow(cause);
  expect(issueRegistry.has('x')).toBe(false);
});

test('a label needs a path and has no params', () => {
  expect(() => defineLabel('', 'Text')).toThrow('malformed code');
  expect(() => defineLabel('a', '{n}')).toThrow('a label has no params');
  expect(defineLabel('guests.*.e\\.mail', 'Email').code).toBe('label.guests.*.e\\.mail');
});

test('a second definition is silent with the same text, and wins with one warning with another', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const key = defineIssue('twice', 'First');
  expect(localize([key.create()])[0].message).toBe('First');
  defineIssue('twice', 'First');
  expect(warn).not.toHaveBeenCalled();
  defineIssue('twice', 'Second');
  defineIssue('twice', 'Third');
  expect(warn).toHaveBeenCalledOnce();
  expect(localize([key.create()])[0].message).toBe('Third');
});

test.each(listBuiltInKeys())('the built-in $code explains itself and each of its params', (key) => {
  expect(key.description).toMatch(/\w+ \w+ \w+/);
  expect(Object.keys(key.params)).toEqual([...parseSignature([key]).params.keys()]);
});
