import { toMessageFields } from '../../project/message-fields.js';
import type { ProjectKey } from '../../project/translation-unit.js';
import { h } from './dom.js';
import { inLanguage, showField } from './show-message.js';

// Above this the table of a word-by-word comparison grows too large to be worth it.
const MAX_WORDS = 1000;

const splitWords = (text: string): string[] =>
  text.match(/\{[^\s{},]+\}|[\p{L}\p{N}]+|[^\p{L}\p{N}]/gu) ?? [];

/** Shows how a key's source changed: in its sentences, or else in its syntax. */
export function showSourceChange(key: ProjectKey, previous: string): HTMLElement {
  const [old, now] = [previous, key.message].map((message) =>
    toMessageFields({ key: { ...key, message }, message: '' }, key.language),
  );
  const [before = '', after = ''] = [old, now].map((layout) =>
    layout?.fields.map(({ source }) => source).join('\n'),
  );
  const hasSentences = old && now && (before !== after || previous === key.message);
  const runs = hasSentences ? compareWords(before, after) : compareWords(previous, key.message);
  return h(
    'p',
    { class: 'message', ...inLanguage(key.language) },
    ...runs.map(([kind, text]) =>
      h(
        kind ?? 'span',
        {},
        ...(hasSentences ? showField(text, kind === 'del' ? old : now) : [text]),
      ),
    ),
  );
}

type Run = ['del' | 'ins' | undefined, string];

function compareWords(before: string, after: string): Run[] {
  const [old, now] = [splitWords(before), splitWords(after)];
  if (old.length + now.length > MAX_WORDS)
    return [
      ['del', before],
      ['ins', after],
    ];

  // How many words the two share, from each pair of places to their ends.
  const width = now.length + 1;
  const table = new Uint16Array((old.length + 1) * width);
  const shared = (i: number, j: number): number => table[i * width + j] ?? 0;
  for (let i = old.length - 1; i >= 0; i--) {
    for (let j = now.length - 1; j >= 0; j--) {
      table[i * width + j] =
        old[i] === now[j] ? shared(i + 1, j + 1) + 1 : Math.max(shared(i + 1, j), shared(i, j + 1));
    }
  }

  const runs: Run[] = [];
  const add = (kind: Run[0], word = ''): void => {
    const last = runs.at(-1);
    if (last && last[0] === kind) last[1] += word;
    else runs.push([kind, word]);
  };
  for (let i = 0, j = 0; i < old.length || j < now.length; ) {
    if (old[i] === now[j]) {
      add(undefined, old[i++]);
      j++;
    } else if (j === now.length || (i < old.length && shared(i + 1, j) >= shared(i, j + 1)))
      add('del', old[i++]);
    else add('ins', now[j++]);
  }
  return runs;
}
