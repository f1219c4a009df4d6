// A user's program, written against the first release. Do not change it to make a test pass.
import { setLocalizer } from 'valingo';
import { localizer } from './booking.js';
import { catalogs } from './catalogs.js';
import { http } from './http.js';
import { i18next } from './i18next.js';
import { keys } from './keys.js';
import { localizers } from './localizers.js';
import { problems } from './problems.js';
import { scopes } from './scopes.js';
import { tools } from './tools.js';
import { validators } from './validators.js';

const PARTS = { keys, localizers, scopes, problems, validators, i18next, catalogs, http, tools };

async function main(): Promise<void> {
  const results: Record<string, unknown> = {};
  for (const [name, part] of Object.entries(PARTS)) {
    setLocalizer(localizer);
    try {
      results[name] = await part();
    } catch (error) {
      results[name] = `Threw ${(error as Error).stack}`;
    }
  }
  // JSON would drop `undefined`, and nothing would be compared.
  console.log(JSON.stringify(results, (_, value) => value ?? null));
}

main();
