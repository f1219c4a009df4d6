import { parseSignature } from '../message/signature.js';
import { getBuiltInSource, listBuiltInCodes } from './built-in.js';
import type { KeyDefinition } from './key.js';

/** Takes the place of `built-in-descriptions.ts` in a browser bundle, where no translator reads them. */
export function listBuiltInKeys(): KeyDefinition[] {
  return listBuiltInCodes().map((code) => {
    const source = getBuiltInSource(code);
    const names = [...parseSignature([source]).params.keys()];
    const params = Object.fromEntries(names.map((name) => [name, `The value of {${name}}`]));
    return { ...source, description: 'A built-in message.', params };
  });
}
