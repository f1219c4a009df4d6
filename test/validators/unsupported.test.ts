import * as v030 from 'valibot-0.30';
import * as v031 from 'valibot-0.31';
import { validate } from 'valingo/standard';
import { fromValibot } from 'valingo/valibot';
import { fromZod } from 'valingo/zod';
import { expect, test, vi } from 'vitest';
import { z as zod311 } from 'zod-3.11';
import { fromStandard } from '../../src/validators/standard/from-standard.js';

const spyOnWarnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;

test('Valibot 0.30 gets one warning, and issues without the submitted value', () => {
  const warnings = spyOnWarnings();
  const { issues } = v030.safeParse(v030.object({ pin: v030.number() }), { pin: 'secret' });
  expect(fromValibot(issues)).toEqual([{ code: 'invalid', path: 'pin' }]);
  expect(fromStandard(issues)).toEqual([{ code: 'invalid', path: 'pin' }]);
  expect(warnings).toEqual([
    ['valingo: this Valibot is too old. Upgrade to Valibot 0.31 or later.'],
  ]);
});

test('Valibot 0.31 is converted, with no warning', () => {
  const warnings = spyOnWarnings();
  const { issues } = v031.safeParse(v031.pipe(v031.string(), v031.minLength(8)), 'secret');
  expect(fromValibot(issues)).toEqual([{ code: 'string.tooShort', path: '', params: { min: 8 } }]);
  expect(warnings).toEqual([]);
});

test('validate refuses a Valibot that has no Standard Schema', async () => {
  const message = 'validate: this Valibot is too old. Upgrade to Valibot 1.0 or later.';
  await expect(validate(v030.string(), '')).rejects.toThrow(new TypeError(message));
  await expect(validate(v031.string(), '')).rejects.toThrow(
    `${message} Or call safeParse(), and pass its issues to fromValibot().`,
  );
});

test('Zod 3.11 gets one warning for the literal that it quotes, and its other issues are converted', () => {
  const warnings = spyOnWarnings();
  const one = zod311.literal(1);
  const schema = zod311.object({ a: one, b: one, c: zod311.string().min(8) });
  expect(fromZod(schema.safeParse({ a: 'SECRET', b: 'secret', c: '' }).error.issues)).toEqual([
    { code: 'invalid', path: 'a' },
    { code: 'invalid', path: 'b' },
    { code: 'string.tooShort', path: 'c', params: { min: 8 } },
  ]);
  expect(warnings).toEqual([['valingo: this Zod is too old. Upgrade to Zod 3.20 or later.']]);
});
