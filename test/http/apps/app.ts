import { createServer, type IncomingMessage, type Server } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import multer from 'multer';
import type { ErrorHandlerOptions, LocaleOptions } from '../../../src/http/options.js';

/** What the shared suite asks of an app. It has one route, `POST /`. */
export interface Setup<Request> {
  /** `false` leaves the locale middleware out. */
  locale?: LocaleOptions<Request> | false;
  errors?: ErrorHandlerOptions<Request>;
  /** Set on the response before the route runs. */
  headers?: Record<string, string>;
  /** What it returns is sent as JSON. */
  route(input: Input): unknown;
  /** Gets each error that the adapter passes on. */
  onPassedOn(error: unknown): void;
}

export interface Input {
  body: unknown;
  query: unknown;
  /** Calls back from the body's own stream, when that has ended. */
  onEnd(listener: () => void): void;
  /** Calls back from the upload parser, with the text fields. */
  onUpload(listener: (fields: unknown) => void): void;
}

export interface App<Request> {
  /** A Fetch handler that throws has made no response, so there are no headers to keep. */
  hasNoResponseYet?: true;
  start(setup: Setup<Request>): Server | Promise<Server>;
  /** Reads a header from what this framework gives to the functions among the options. */
  header(request: Request, name: string): string | undefined;
}

/** No framework reads a body of this type by itself. */
export const UNPARSED = 'application/octet-stream';

export function nodeInput(raw: IncomingMessage, body: unknown, query: unknown): Input {
  return {
    body,
    query,
    onEnd: (listener) => raw.on('end', listener).resume(),
    onUpload: (listener) => multer().single('photo')(raw, {}, () => listener(raw.body)),
  };
}

export const serveFetch = (handler: (request: Request) => unknown): Server =>
  createServer(getRequestListener(handler, { overrideGlobalObjects: false }));

export async function webInput(
  request: Request,
  reader: Pick<Request, 'json' | 'formData'>,
): Promise<Input> {
  const isJson = request.headers.get('content-type') === 'application/json';
  return {
    body: isJson ? await reader.json() : undefined,
    query: Object.fromEntries(new URL(request.url).searchParams),
    onEnd: (close) => request.body?.pipeTo(new WritableStream({ close })),
    onUpload: (listener) => reader.formData().then((form) => listener(Object.fromEntries(form))),
  };
}
