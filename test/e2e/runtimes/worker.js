import * as v from 'valibot';
import { createLocalizer, currentLocale, setLocalizer } from 'valingo';
import { localizeHandler } from 'valingo/fetch';
import shipped from 'valingo/locales';

setLocalizer(createLocalizer({ catalogs: shipped }));

const Guest = v.object({ name: v.pipe(v.string(), v.minLength(5)), email: v.string() });

async function addGuest(request) {
  v.parse(Guest, await request.json());
  await new Promise((resolve) => setTimeout(resolve));
  return Response.json({ locale: currentLocale() });
}

export default { fetch: localizeHandler(addGuest, { query: 'lang' }) };
