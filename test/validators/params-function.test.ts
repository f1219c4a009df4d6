import * as v from 'valibot';
import { defineIssue } from 'valingo';
import { asMessage } from 'valingo/valibot';
import { expect, test, vi } from 'vitest';

test('a params function that throws is reported without its error, which may quote the input', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const key = defineIssue('pin.tooSmall', 'Not {n}');
  const message = asMessage(key, ({ input }) => ({ n: BigInt(input) }));
  expect(v.safeParse(v.pipe(v.string(), v.minLength(9, message)), 'hunter2').success).toBe(false);
  const warnings = warn.mock.calls.join();
  expect(warnings).toContain('"pin.tooSmall" (missing): The params function threw an error');
  expect(warnings).not.toContain('hunter2');
});
