import { toEnglishName } from '../../check/lint/languages/language.js';
import type { Progress } from '../../project/translation-unit.js';
import type { LocaleData, PageData, Reference } from '../protocol.js';
import { Banner, countChanges } from './banner.js';
import { callServer } from './call-server.js';
import { button, fill, h } from './dom.js';
import { KeyEditor } from './key-editor.js';
import { KeyFilter } from './key-filter.js';
import { KeyList } from './key-list.js';
import { LanguageList } from './language-list.js';
import { createSaver } from './save.js';
import { SecondLanguage } from './second-language.js';
import { type Row, Session } from './session.js';
import { listenForShortcuts, showShortcuts } from './shortcuts.js';

const start: PageData = JSON.parse(document.getElementById('start')?.textContent ?? '');
const sessions = new Map<string, Session>();
let current: Session | undefined;
let editor: KeyEditor | undefined;
let wanted = '';

const languages = new LanguageList(start.locales, (locale) => open(locale).catch(banner.showError));
const keyFilter = new KeyFilter(showRows);
const list = new KeyList(showKey, focusField);
const detail = h('div', { class: 'detail' });
const secondLanguage = new SecondLanguage(
  'token' in start ? start.locales : Object.keys(start.references),
  loadReference,
);
const summary = h('span', { class: 'hint', role: 'status' });
const banner = new Banner();
const saveSession = createSaver({
  token: 'token' in start ? start.token : undefined,
  banner,
  onSaved: showSaved,
  onReloaded() {
    showRows();
    saveButton.focus();
  },
});
const save = () => current && saveSession(current);
const saveButton = button('token' in start ? 'Save' : 'Download', save, 'primary');

async function getSession(locale: string): Promise<Session> {
  if (!sessions.has(locale)) {
    const localeData =
      'token' in start
        ? await callServer<LocaleData>(start.token, `/sheets/${locale}`)
        : start.localeData;
    if (!sessions.has(locale)) sessions.set(locale, new Session(start.project, localeData));
  }
  return sessions.get(locale) as Session;
}

async function loadReference(locale: string): Promise<Reference> {
  if (!('token' in start)) return start.references[locale] ?? [];
  return (await getSession(locale)).listTranslations();
}

async function open(locale: string): Promise<void> {
  wanted = locale;
  const session = await getSession(locale);
  if (wanted !== locale) return;
  current = session;
  document.title = `${toEnglishName(locale)} · ${start.project}`;
  languages.markCurrent(locale);
  banner.showConflicts(session);
  showRows();
}

function showRows(): void {
  if (!current) return;
  list.show(keyFilter.getRows(current));
  showTotals();
}

function showKey(row: Row | undefined): void {
  if (editor?.isFor(row)) {
    editor.refresh();
    return;
  }
  const onEdit = (): void => {
    list.draw();
    showTotals();
  };
  editor?.destroy();
  editor = current && row && new KeyEditor(current, row, secondLanguage, onEdit);
  fill(
    detail,
    editor?.element ?? h('p', { class: 'empty' }, 'No key matches this search and filter.'),
  );
  detail.scrollTop = 0;
}

function showTotals(): void {
  if (!current) return;
  keyFilter.count(current);
  languages.showProgress(current.locale, current.progress());
  const { ready, faulty } = current.pending();
  const count = ready.length + faulty;
  const state =
    'token' in start
      ? 'not saved yet'
      : current.canStoreEdits
        ? 'kept in this browser'
        : 'to download before you leave';
  fill(summary, count === 0 ? 'No unsaved changes' : `${countChanges(count)} ${state}`);
}

/** A phone has room for the list or for the editor. */
function focusField(): void {
  document.body.classList.toggle('editing', !!editor);
  editor?.box.focus();
}

function leaveEditor(target: { focus(): void }): void {
  document.body.classList.remove('editing');
  target.focus();
}

function step(steps: number): void {
  list.move(steps);
  focusField();
}

/** Shows a newer revision without taking the keyboard out of the editor. */
function showSaved(): void {
  const wasTyping = detail.contains(document.activeElement);
  showRows();
  if (wasTyping && !detail.contains(document.activeElement)) focusField();
}

const pager = h(
  'div',
  { class: 'pager' },
  button('‹ All keys', () => leaveEditor(list)),
  button('Previous', () => step(-1)),
  button('Next', () => step(1)),
);
document.body.append(
  h(
    'header',
    {},
    h('h1', {}, start.project, h('span', { class: 'hint' }, ' validation messages')),
    summary,
    saveButton,
  ),
  banner.element,
  languages.element,
  h(
    'main',
    {},
    h('div', { class: 'browser' }, keyFilter.element, list.element),
    h('div', { class: 'editor' }, pager, detail),
  ),
  showShortcuts(saveButton.textContent?.toLowerCase() ?? ''),
);
listenForShortcuts({
  save,
  step,
  search: () => leaveEditor(keyFilter.search),
  leave: () => detail.contains(document.activeElement) && leaveEditor(list),
  copySource: () => editor?.box.copySource(),
  insert: (number) => editor?.box.insertNumbered(number),
});
addEventListener('beforeunload', (event) => {
  // A server's next start has another port, under which the browser finds no stored edits.
  const isAtRisk = ({ rows, canStoreEdits }: Session): boolean =>
    [...rows.values()].some(({ edit }) => edit) && ('token' in start || !canStoreEdits);
  if ([...sessions.values()].some(isAtRisk)) event.preventDefault();
});

async function begin(): Promise<void> {
  await open(start.locales[0] as string).catch(banner.showError);
  if (!('token' in start)) return;
  for (const locale of start.locales.slice(1)) {
    const progress = await callServer<Progress>(start.token, `/progress/${locale}`).catch(
      () => undefined,
    );
    if (progress && !sessions.has(locale)) languages.showProgress(locale, progress);
  }
}

begin();
