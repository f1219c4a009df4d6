import type { Progress } from '../../project/translation-unit.js';
import type { LocaleData, Reference, Start } from '../protocol.js';
import { button, fill, h } from './dom.js';
import { Finder } from './finder.js';
import { KeyEditor } from './key-editor.js';
import { KeyList } from './key-list.js';
import { LanguageList, languageName } from './language-list.js';
import { SecondLanguage } from './second-language.js';
import { type Row, Session } from './session.js';
import { listenForShortcuts, showShortcuts } from './shortcuts.js';
import { call, download } from './transport.js';

const start: Start = JSON.parse(document.getElementById('start')?.textContent ?? '');
const sessions = new Map<string, Session>();
let current: Session | undefined;
let editor: KeyEditor | undefined;
let wanted = '';
let isSaving = false;

const languages = new LanguageList(start.locales, (locale) => open(locale).catch(showFailure));
const finder = new Finder(showRows);
const list = new KeyList(showKey, focusField);
const detail = h('div', { class: 'detail' });
const secondLanguage = new SecondLanguage(
  'token' in start ? start.locales : Object.keys(start.references),
  loadReference,
);
const summary = h('span', { class: 'hint', role: 'status' });
const notice = h('div', { class: 'notice', role: 'alert' });
const saveButton = button('token' in start ? 'Save' : 'Download', save, 'primary');

const changes = (count: number): string => `${count} ${count === 1 ? 'change' : 'changes'}`;

async function getSession(locale: string): Promise<Session> {
  if (!sessions.has(locale)) {
    const localeData =
      'token' in start
        ? await call<LocaleData>(start.token, `/sheets/${locale}`)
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
  document.title = `${languageName(locale)} · ${start.project}`;
  languages.markCurrent(locale);
  fill(notice);
  mentionSetAside(session);
  showRows();
}

function showRows(): void {
  if (!current) return;
  list.show(finder.getRows(current));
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
  if (ready.length + faulty === 0) return say('good', 'There are no changes.');
  if (!('token' in start))
    return say(
      held ? 'bad' : 'good',
      `Downloaded ${download(session)}. Send that file back.${held}`,
    );

  isSaving = true;
  try {
    const body = { revision: session.revision, edits: ready };
    session.load(await call<LocaleData>(start.token, `/sheets/${session.locale}`, body), ready);
    showSaved();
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
  session.load(await call<LocaleData>(token, `/sheets/${session.locale}`));
  showRows();
  saveButton.focus();
  if (!mentionSetAside(session))
    say('good', 'Loaded the new version and kept your changes. You can save now.');
}

function mentionSetAside({ rows }: Session): boolean {
  const count = [...rows.values()].filter(({ setAside }) => setAside !== undefined).length;
  if (count > 0)
    say(
      'bad',
      `The new file conflicts with ${changes(count)} that you made. What you typed is kept: see “Edited”.`,
    );
  return count > 0;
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
  notice,
  languages.element,
  h(
    'main',
    {},
    h('div', { class: 'browser' }, finder.element, list.element),
    h('div', { class: 'editor' }, pager, detail),
  ),
  showShortcuts(saveButton.textContent?.toLowerCase() ?? ''),
);
listenForShortcuts({
  save,
  step,
  search: () => leaveEditor(finder.search),
  leave: () => detail.contains(document.activeElement) && leaveEditor(list),
  copySource: () => editor?.box.copySource(),
  insert: (number) => editor?.box.insertNumbered(number),
});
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
