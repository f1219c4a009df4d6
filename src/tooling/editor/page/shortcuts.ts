import { h } from './dom.js';

interface Commands {
  save(): unknown;
  search(): unknown;
  step(steps: number): unknown;
  leave(): unknown;
  copySource(): unknown;
  /** Inserts a placeholder, counted from 1. */
  insert(number: number): unknown;
}

export function listenForShortcuts(commands: Commands): void {
  addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    const command = findCommand(event, commands);
    if (!command) return;
    event.preventDefault();
    command();
  });
}

function findCommand(event: KeyboardEvent, commands: Commands): (() => unknown) | undefined {
  const { key, code, shiftKey } = event;
  if (key === 'Escape')
    return event.target instanceof HTMLInputElement ? undefined : commands.leave;
  // On Windows AltGr counts as Ctrl+Alt, and Polish types ś with it.
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  if (key === 'Enter') return () => commands.step(shiftKey ? -1 : 1);
  if (/^Digit[1-9]$/.test(code)) return () => commands.insert(Number(code.at(-1)));
  // An Arabic or Russian keyboard has no S, so there the key's place counts.
  const letter = /^[ -~]$/.test(key) ? key : code.replace('Key', '');
  const byLetter = { s: commands.save, k: commands.search, b: commands.copySource };
  return shiftKey ? undefined : byLetter[letter.toLowerCase() as 's'];
}

export function showShortcuts(saveVerb: string): HTMLElement {
  const shortcuts = {
    'Ctrl+Enter': 'next key',
    'Ctrl+Shift+Enter': 'previous key',
    'Ctrl+1…9': 'insert placeholder',
    'Ctrl+B': 'copy source',
    Esc: 'to the list',
    'Ctrl+K': 'search',
    'Ctrl+S': saveVerb,
  };
  return h(
    'footer',
    {},
    ...Object.entries(shortcuts).map(([keys, meaning]) =>
      h('span', {}, h('kbd', {}, keys), ` ${meaning}`),
    ),
  );
}
