import * as v from 'valibot';
import { currentLocale } from 'valingo';
import { localizeHandler } from 'valingo/fetch';
import { Guest } from '../../guests/guest.js';

async function addGuest(request) {
  v.parse(Guest, await request.json());
  await new Promise((resolve) => setTimeout(resolve));
  return Response.json({ locale: currentLocale() });
}

export const POST = localizeHandler(addGuest, { query: 'lang' });

// Unlike a POST handler, this one is given a proxy of the request.
export const GET = localizeHandler((request) =>
  Response.json(v.parse(Guest, Object.fromEntries(request.nextUrl.searchParams))),
);
