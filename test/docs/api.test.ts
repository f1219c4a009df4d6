import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const page = readFileSync('docs/api.md', 'utf8');

test('the API reference writes out the type of a private value', () => {
  expect(page).not.toMatch(/\btypeof\b/);
  expect(page).toContain("`type BuiltInCode = 'required' | 'invalid' | 'value.type' | …`");
  expect(page).toContain("boundRule(bound: 'atLeast' | 'above' | 'atMost' | 'below',");
});

test('the API reference defines the private types of its signatures', () => {
  expect(page).toContain('| `CatalogsByTag` | `Readonly<Record<string, Catalog>>` |');
  expect(page).toContain('| `LabelOptions` | `{ description?: string; language?: string }` |');
  expect(page).toContain('| `MessageParams<Message, Formats>` | The params that an ICU message');
});
