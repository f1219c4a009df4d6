// Starts the example API and sends it one bad sign-up in six languages at once.
// With --serve, it stays up instead, and also serves a sign-up form.
import { once } from 'node:events';
import { createApp } from './src/app.js';
import { servePage } from './src/serve-page.js';

const LANGUAGES = ['en', 'de', 'fr', 'pl', 'ja', 'ar'];
const body = JSON.stringify({ email: 'ada@', password: 'hunter2', seats: 5 });

const app = await createApp();
const server = app.listen(Number(process.env.PORT ?? 0), '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;
const url = `${origin}/sign-up`;

async function signUp(language) {
  const headers = { 'Accept-Language': language, 'Content-Type': 'application/json' };
  const response = await fetch(url, { method: 'POST', headers, body });
  const { status, title, errors } = await response.json();
  const lines = errors.map(({ label, message }) => `  ${label}: ${message}`);
  return [`${response.headers.get('Content-Language')} ${status} ${title}`, ...lines].join('\n');
}

if (process.argv.includes('--serve')) {
  servePage(app);
  console.log(`Open the sign-up form at ${origin}/ or call its API. Ctrl+C stops the server.\n`);
  console.log(
    `curl ${url} -H 'Accept-Language: pl' -H 'Content-Type: application/json' -d '${body}'`,
  );
} else {
  console.log(`POST /sign-up ${body}\n`);
  console.log((await Promise.all(LANGUAGES.map(signUp))).join('\n\n'));
  server.close();
}
