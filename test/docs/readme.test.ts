import { readFileSync } from 'node:fs';
import { createLocalizer } from 'valingo';
import shipped from 'valingo/locales';
import { validateSync } from 'valingo/standard';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { generateApi } from '../../scripts/generate/api.js';

const readme = readFileSync('README.md', 'utf8');

test.each([
  [z.string().min(1), ''],
  [z.string().regex(/[A-Z]/), 'abc'],
])('the README has Zod’s German and ours for mistake %#', (schema, input) => {
  const theirs = schema.safeParse(input, { error: z.locales.de().localeError }).error.issues[0];
  const localizer = createLocalizer({ catalogs: shipped });
  const ours = validateSync(schema, input, { localizer, locale: 'de' }).issues[0];
  expect(readme).toContain(`| ${theirs.message} | ${ours.message} |`);
});

test('the README counts our locales and Zod’s', () => {
  const [ours, theirs] = [shipped, z.locales].map((all) => Object.keys(all).length);
  expect(readme).toContain(`| ${ours}, model-written | ${theirs}, by contributors |`);
});

test('the API reference is current; if not, run `npm run generate`', () => {
  expect(readFileSync('docs/api.md', 'utf8')).toBe(generateApi());
});
