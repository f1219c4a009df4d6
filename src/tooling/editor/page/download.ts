import { h } from './dom.js';
import type { Session } from './session.js';

/** Downloads every edit as a file for `valingo import`, and gives its name. */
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
