import type { Progress } from '../../project/translation-unit.js';
import type { Edit, LocaleData, Start } from '../protocol.js';
import { button, fill, h } from './dom.js';
import { Finder } from './finder.js';
import { keyEditor } from './key-editor.js';
import { KeyList } from './key-list.js';
import { LanguageList, languageName } from './language-list.js';
import { type Row, Session } from './session.js';
import { call, download } from './transport.js';

const start: Start = JSON.parse(document.getElementById('start')?.textContent ?? '');
const sessions = new Map<string, Session>();
let current: Session | undefined;
let wanted = '';
let isSaving = false;

const languages = new LanguageList(start.locales, (locale) => open(locale).catch(showFailure));
const finder = new Finder(showRows);
const list = new KeyList(showKey, focusField);
const detail = h('div', { class: 'detail' });
const summary = h('span', { class: 'hint', role: 'status' });
const notice = h('div', { class: 'notice', role: 'alert' });
const saveButton = button('token' in start ? 'Save' : 'Download', save, 'primary');

const changes = (count: number): string => `${count} ${count === 1 ? 'change' : 'changes'}`;

async function open(locale: string): Promise<void> {
  wanted = locale;
  if (!sessions.has(locale)) {
    const localeData =
      'token' in start
        ? await call<LocaleData>(start.token, `/sheets/${locale}`)
        : start.localeData;
    if (!sessions.has(locale)) sessions.set(locale, new Session(start.project, localeData));
  }
  if (wanted !== locale) return;
  current = sessions.get(locale);
  document.title = `${languageName(locale)} · ${start.project}`;
  languages.markCurrent(locale);
  fill(notice);
  if (current) mentionSetAside(current);
  showRows();
}

function showRows(): void {
  if (!current) return;
  list.show(finder.getRows(current));
  showTotals();
}

function showKey(row: Row | undefined): void {
  const onEdit = (): void => {
    list.draw();
    showTotals();
  };
  fill(
    detail,
    current && row
      ? keyEditor(current, row, onEdit)
      : h('p', { class: 'empty' }, 'No key fits this search and filter.'),
  );
}

function showTotals(): void {
  if (!current) return;
  finder.count(current);
  languages.showProgress(current.locale, current.progress());
  const { ready, faulty } = current.pending();
  const count = ready.length + faulty;
  const place =
    'token' in start
      ? 'not saved yet'
      : current.keepsDraft
        ? 'kept in this browser'
        : 'to download before you leave';
  fill(summary, count === 0 ? 'No unsaved changes' : `${changes(count)} ${place}`);
}

function focusField(): void {
  document.getElementById('translation')?.focus();
}

function say(kind: 'good' | 'bad', ...children: (Node | string)[]): void {
  fill(notice, h('p', { class: kind }, ...children));
}

function showFailure({ message }: Error): void {
  say('bad', message);
}

async function save(): Promise<void> {
  const session = current;
  if (!session || isSaving) return;
  const { ready, faulty } = session.pending();
  const held =
    faulty > 0 ? ` ${changes(faulty)} with an error cannot be used yet: see “Faulty”.` : '';
  if (ready.length + faulty === 0) return say('good', 'There is nothing new.');
  if (!('token' in start))
    return say(
      held ? 'bad' : 'good',
      `Downloaded ${download(session)}. Send that file back.${held}`,
    );

  isSaving = true;
  try {
    const body = { revision: session.revision, edits: ready };
    take(session, await call<LocaleData>(start.token, `/sheets/${session.locale}`, body), ready);
    say(held ? 'bad' : 'good', `Saved ${changes(ready.length)}.${held}`);
  } catch (error) {
    const { status, message } = error as Error & { status?: number };
    const reload = button('Load the new version', () =>
      loadNewer(session, start.token).catch(showFailure),
    );
    say(
      'bad',
      `Not saved. ${message} What you typed is still here. `,
      status === 409 ? reload : '',
    );
  } finally {
    isSaving = false;
  }
}

async function loadNewer(session: Session, token: string): Promise<void> {
  take(session, await call<LocaleData>(token, `/sheets/${session.locale}`));
  saveButton.focus();
  if (!mentionSetAside(session)) say('good', 'Loaded, with your changes on top. You can save now.');
}

function mentionSetAside({ rows }: Session): boolean {
  const count = [...rows.values()].filter(({ setAside }) => setAside !== undefined).length;
  if (count > 0)
    say(
      'bad',
      `The file has changed under ${changes(count)} of yours. What you typed is kept: see “Edited”.`,
    );
  return count > 0;
}

/** Shows a newer revision without taking the keyboard out of the field. */
function take(session: Session, localeData: LocaleData, sent?: Edit[]): void {
  const wasTyping = document.activeElement?.id === 'translation';
  session.load(localeData, sent);
  showRows();
  if (wasTyping) focusField();
}

function onKey(event: KeyboardEvent): void {
  const { key, shiftKey, isComposing } = event;
  const withControl = event.ctrlKey || event.metaKey;
  if (isComposing) return;
  if (withControl && key === 's') save();
  else if (withControl && key === 'k') finder.search.focus();
  else if (withControl && key === 'Enter') {
    list.move(shiftKey ? -1 : 1);
    focusField();
  } else if (key === 'Escape' && detail.contains(document.activeElement)) list.element.focus();
  else return;
  event.preventDefault();
}

const shortcut = (keys: string, meaning: string): HTMLElement =>
  h('span', {}, h('kbd', {}, keys), ` ${meaning}`);

document.body.append(
  h(
    'header',
    {},
    h('h1', {}, start.project, h('span', { class: 'hint' }, ' validation messages')),
    summary,
    saveButton,
  ),
  notice,
  languages.element,
  h('main', {}, h('div', { class: 'browser' }, finder.element, list.element), detail),
  h(
    'footer',
    {},
    shortcut('Ctrl+Enter', 'next key'),
    shortcut('Ctrl+Shift+Enter', 'previous key'),
    shortcut('Esc', 'to the list'),
    shortcut('Ctrl+K', 'search'),
    shortcut('Ctrl+S', saveButton.textContent?.toLowerCase() ?? ''),
  ),
);
addEventListener('keydown', onKey);
addEventListener('beforeunload', (event) => {
  // A server's next start has another port, under which the browser finds no draft.
  const isAtRisk = ({ rows, keepsDraft }: Session): boolean =>
    [...rows.values()].some(({ edit }) => edit) && ('token' in start || !keepsDraft);
  if ([...sessions.values()].some(isAtRisk)) event.preventDefault();
});

async function begin(): Promise<void> {
  await open(start.locales[0] as string).catch(showFailure);
  if (!('token' in start)) return;
  for (const locale of start.locales.slice(1)) {
    const progress = await call<Progress>(start.token, `/progress/${locale}`).catch(
      () => undefined,
    );
    if (progress && !sessions.has(locale)) languages.showProgress(locale, progress);
  }
}

begin();
