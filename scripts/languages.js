import { readdirSync } from 'node:fs';

/** The tag of each shipped language. */
export const languages = readdirSync('locales')
  .filter((file) => file.endsWith('.json'))
  .map((file) => file.slice(0, -'.json'.length))
  .sort();
