import { h } from './dom.js';
import type { Session } from './session.js';

/** Calls the editor's server. A failure has a `status` if the server answered. */
export async function call<Result>(token: string, path: string, body?: object): Promise<Result> {
  const response = await fetch(path, {
    method: body ? 'PUT' : 'GET',
    headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
    body: body && JSON.stringify(body),
  }).catch(() => {
    throw new Error('The server does not respond. Is "valingo edit" still running?');
  });
  const result = await response.json();
  if (!response.ok) throw Object.assign(new Error(result.error), { status: response.status });
  return result;
}

/** Hands over every edit as a file for `valingo import`, and gives its name. */
export function download({ locale, rows }: Session): string {
  const entries = [...rows].flatMap(([code, { edit, unit }]) => {
    // An import lets no empty message replace a good one, so the way back is spelt out.
    const message = edit?.message.trim() ? edit.message : (unit.inherited?.message ?? '');
    return edit ? [[code, { source: edit.source, message, replaces: edit.replaces }]] : [];
  });
  const json = JSON.stringify({ $locale: locale, ...Object.fromEntries(entries) }, null, 2);
  const name = `translations.${locale}.json`;
  const href = URL.createObjectURL(new Blob([`${json}\n`], { type: 'application/json' }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return name;
}
