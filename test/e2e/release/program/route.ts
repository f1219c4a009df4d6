// What the app of every framework shares.
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ValidationError } from 'valingo';
import { fewSeats, localizer, missing, opens } from './booking.js';

export type Send = (path: string, init: RequestInit) => Response | Promise<Response>;

export const SHAPE = { status: 409, type: 'urn:problem:booking', maxIssues: 1, form: 'party' };
export const SOURCES = {
  query: 'lang',
  cookie: 'lang',
  header: 'X-Lang',
  localizer: localizer.extend({ it: { 'booking.opens': 'App: dalle {at, time, ::HHmm}' } }),
  timeZone: 'Asia/Tokyo',
};

export function refuse(kind: string): never {
  if (kind === 'opens') throw new ValidationError([opens.create({ at: 0 })]);
  if (kind === 'name') throw new ValidationError([missing]);
  if (kind === 'seats') throw new ValidationError([fewSeats, missing]);
  throw new Error('Not about validation');
}

export async function serve(listener: RequestListener): Promise<Send> {
  const server = createServer(listener).listen(0, '127.0.0.1').unref();
  server.on('connection', (socket) => socket.unref());
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  return (path, init) => fetch(`http://127.0.0.1:${port}${path}`, init);
}
