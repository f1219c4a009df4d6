import { once } from 'node:events';
import { onTestFinished } from 'vitest';

export const BAD_GUEST = { name: 'A', email: 'hunter2' };
export const GUEST = { name: 'Ada', email: 'ada@example.com' };
/** Passes the schema, and makes `addGuest` throw a `ValidationError`. */
export const REFUSED_GUEST = { ...GUEST, name: 'root' };

export const GERMAN_ERRORS = [
  { code: 'string.tooShort', message: 'Geben Sie mindestens 2 Zeichen ein.', usedLanguage: 'de' },
  { code: 'string.email', usedLanguage: 'de' },
];
export const REFUSAL = [{ path: 'name', code: 'invalid', usedLanguage: 'de' }];

export const toInit = (body) => ({
  method: 'POST',
  headers: { 'accept-language': 'de', 'content-type': 'application/json' },
  body: JSON.stringify(body),
});

/** Serves on a loopback port until the test ends, and gives the URL. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
