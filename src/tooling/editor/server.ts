import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../../node/input-error.js';
import { MAX_FILE_BYTES } from '../../node/read-file.js';
import { renderPage } from './html.js';
import type { Edit, Store } from './protocol.js';

type Reply = [status: number, body: string | object];

const HEADERS = {
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
};

const toErrorReply = (status: number, error: string): Reply => [status, { error }];

/** Serves the translator's page on loopback. Only someone who has the URL can use it. */
export async function serveEditor(
  store: Store,
  port: number,
): Promise<{ url: string; close(): void }> {
  const token = randomBytes(24).toString('base64url');
  const server = createServer(async (request, response) => {
    const [status, body] = await handleRequest(request, store, token).catch((error: Error) =>
      toErrorReply(error instanceof InputError ? 422 : 500, error.message),
    );
    const type = typeof body === 'string' ? 'text/html' : 'application/json';
    response.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch(({ code }) => {
    throw new InputError(`Port ${port} cannot be used (${code}). Choose another with --port.`);
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    close: () => server.close().closeAllConnections(),
  };
}

async function handleRequest(
  request: IncomingMessage,
  store: Store,
  token: string,
): Promise<Reply> {
  // Another site's page can reach loopback, directly or under a name of its own.
  const { host = '', origin } = request.headers;
  const hosts = ['127.0.0.1', 'localhost'].map((name) => `${name}:${request.socket.localPort}`);
  if (!hosts.includes(host) || (origin !== undefined && origin !== `http://${host}`)) {
    return toErrorReply(403, 'This server answers only its own page.');
  }
  const url = new URL(`http://${host}${request.url}`);
  const sent =
    request.headers.authorization?.replace(/^Bearer /, '') ?? url.searchParams.get('token');
  const [given, wanted] = [Buffer.from(sent ?? ''), Buffer.from(token)];
  if (given.length !== wanted.length || !timingSafeEqual(given, wanted)) {
    return toErrorReply(403, 'Open the whole address that "valingo edit" printed, with its token.');
  }

  const { project, locales } = store;
  const [, resource, tag] = url.pathname.split('/');
  const locale = locales.find((each) => each === tag);
  const route = `${request.method} /${resource}`;
  if (route === 'GET /') return [200, renderPage({ project, locales, token })];
  if (locale && route === 'GET /progress') return [200, store.progress(locale)];
  if (locale && route === 'GET /sheets') return [200, store.load(locale)];
  if (locale && route === 'PUT /sheets') return save(request, store, locale);
  return toErrorReply(404, 'There is nothing here.');
}

async function save(request: IncomingMessage, store: Store, locale: string): Promise<Reply> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_FILE_BYTES) chunks.push(chunk);
  }
  if (size > MAX_FILE_BYTES)
    return toErrorReply(413, 'The changes are larger than the limit of 20 MB.');

  const { revision, edits } = parseBody(Buffer.concat(chunks).toString());
  if (typeof revision !== 'string' || !Array.isArray(edits) || !edits.every(isEdit)) {
    return toErrorReply(400, 'The body must be JSON with a "revision" and a list of "edits".');
  }
  if (new Set(edits.map(({ code }) => code)).size < edits.length)
    return toErrorReply(400, 'A code appears twice.');
  const localeData = await store.save(locale, revision, edits);
  return localeData
    ? [200, localeData]
    : toErrorReply(409, 'The file has changed since this page loaded it.');
}

function parseBody(text: string): { revision?: unknown; edits?: unknown } {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}

function isEdit(edit: Partial<Edit> | null): edit is Edit {
  return typeof edit?.code === 'string' && typeof edit.message === 'string';
}
