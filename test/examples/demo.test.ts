import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the example answers in six languages, and echoes no password', () => {
  const output = execFileSync(process.execPath, ['examples/demo.js'], { encoding: 'utf8' });
  const [, ...answers] = output.split('\n\n');
  expect(answers.map((answer) => answer.slice(0, 6))).toEqual([
    'en 422',
    'de 422',
    'fr 422',
    'pl 422',
    'ja 422',
    'ar 422',
  ]);
  expect(answers[3]).toContain(
    'Hasło: Wpisz co najmniej 12 znaków.\n  Miejsca: Zostały tylko 3 miejsca.',
  );
  expect(answers.join()).not.toContain('hunter2');
});
