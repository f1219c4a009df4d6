import type { Notice } from '../../node/input-error.js';
import type { ProjectKeys } from './keys.js';
import type { Settings } from './settings.js';

/** What the scan for inline texts could not see, for a run that asked for them. */
export function listInlineNotices({ inline }: ProjectKeys): Notice[] {
  if (!inline.enabled) return [];
  const unreadable = inline.unreadable.map((notice) => ({
    ...notice,
    message: `${notice.message} Until this file is read, nothing is marked unused or pruned.`,
  }));
  return [...unreadable, ...inline.dynamic];
}

/** Tells a project that has not chosen yet how many inline texts it has. */
export function suggestInline({ inline }: ProjectKeys, settings: Settings): Notice[] {
  if (settings.inline !== undefined || !inline.isWorthSuggesting) return [];
  const [first] = inline.texts.values();
  if (!first) return [];
  const { size } = inline.texts;
  const message = `Skipped ${size} inline ${size === 1 ? 'text' : 'texts, such as this one'}. To translate ${size === 1 ? 'it' : 'them'}, add --inline, or "inline": true to the "valingo" key of package.json. "inline": false hides this note.`;
  return [{ ...first, message }];
}
