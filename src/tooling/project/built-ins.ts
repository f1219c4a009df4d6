import { listBuiltInKeys } from '../../registry/built-in-descriptions.js';
import type { KeyDefinition } from '../../registry/key.js';

export const BUILT_INS: ReadonlyMap<string, KeyDefinition> = new Map(
  listBuiltInKeys().map((key) => [key.code, key]),
);
