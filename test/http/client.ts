import { once } from 'node:events';
import { type Agent, type IncomingHttpHeaders, request, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Problem } from 'valingo';
import { onTestFinished } from 'vitest';

export interface Call {
  path?: string;
  language?: string;
  headers?: Record<string, string>;
  /** Sent as JSON, unless it is a string. */
  body?: unknown;
  agent?: Agent;
}

export interface Reply {
  status: number | undefined;
  headers: IncomingHttpHeaders;
  text: string;
  json: Problem;
  messages: string[];
  reusedSocket: boolean;
}

export type Post = (call?: Call) => Promise<Reply>;

/** Serves on a loopback port until the test ends, and gives a function that posts to it. */
export async function listen(server: Server): Promise<Post> {
  if (!server.listening) await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const { port } = server.address() as AddressInfo;
  return (call = {}) => post(port, call);
}

async function post(port: number, { path, language, headers, body = {}, agent }: Call) {
  const payload = typeof body === 'string' ? body : JSON.stringify(body);
  const outgoing = request({
    host: '127.0.0.1',
    port,
    path,
    agent,
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'content-length': Buffer.byteLength(payload),
      // The body then comes in a packet of its own, which is what loses an async context.
      expect: '100-continue',
      ...(language !== undefined && { 'accept-language': language }),
      ...headers,
    },
  });
  outgoing.on('continue', () => outgoing.end(payload));
  const [incoming] = await once(outgoing, 'response');
  const content = await text(incoming);
  const json = incoming.headers['content-type']?.includes('json') ? JSON.parse(content) : undefined;
  return {
    status: incoming.statusCode,
    headers: incoming.headers,
    text: content,
    json,
    messages: json?.errors?.map(({ message }: { message: string }) => message),
    reusedSocket: outgoing.reusedSocket,
  };
}

/** A form with a text field `name` and a file `photo`. */
export async function upload(name: string): Promise<Call> {
  const form = new FormData();
  form.set('name', name);
  form.set('photo', new Blob(['x'.repeat(200_000)]), 'photo.png');
  const encoded = new Response(form);
  const headers = { 'content-type': encoded.headers.get('content-type') as string };
  return { headers, body: await encoded.text() };
}
