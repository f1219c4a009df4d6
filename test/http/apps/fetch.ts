import { localizeHandler } from 'valingo/fetch';
import { type App, serveFetch, webInput } from './app.js';

export const fetchApp: App<Request> = {
  hasNoResponseYet: true,
  header: (request, name) => request.headers.get(name) ?? undefined,
  start({ locale, errors, route, onPassedOn }) {
    const handler = localizeHandler(
      async (request) => Response.json(await route(await webInput(request, request))),
      { ...locale, ...errors },
    );
    return serveFetch((request) =>
      handler(request).catch((error) => {
        onPassedOn(error);
        return new Response('Failed', { status: 500 });
      }),
    );
  },
};
