import * as v from 'valibot';
import { createLocalizer, setLocalizer } from 'valingo';
import { afterEach, beforeEach } from 'vitest';
import type { App, Setup } from './apps/app.js';
import { listen } from './client.js';

/** French lacks `string.email`, so that an answer can mix languages. */
export const localizer = createLocalizer({
  catalogs: {
    de: {
      'problem.title': 'Bitte korrigieren.',
      'body.malformed': 'Kein JSON.',
      required: 'Pflichtfeld.',
      'string.type': 'Kein Text.',
      'string.email': 'Keine E-Mail-Adresse.',
      'string.tooShort': 'Mindestens {min} Zeichen.',
      'date.tooEarly': 'Frühestens am {min, date, long}.',
    },
    fr: {
      'problem.title': 'À corriger.',
      'body.malformed': 'Pas du JSON.',
      required: 'Obligatoire.',
    },
  },
});

export const Guest = v.object({ name: v.string() });

export function useLocalizer(): void {
  beforeEach(() => setLocalizer(localizer));
  afterEach(() => setLocalizer(undefined));
}

/** Starts an app whose route, unless the set-up has its own, parses the body as a `Guest`. */
export async function start<Request>(app: App<Request>, setup: Partial<Setup<Request>> = {}) {
  const passedOn: unknown[] = [];
  const server = await app.start({
    route: ({ body }) => v.parse(Guest, body),
    onPassedOn: (error) => passedOn.push(error),
    ...setup,
  });
  return Object.assign(await listen(server), { passedOn });
}
