import { NUMBER } from '../../../message/ast.js';
import { isRightToLeft } from '../../../message/formatter.js';
import { parseSignature } from '../../../message/signature.js';
import { pluralBlock } from '../../check/lint/plural-forms.js';
import { getSources, type TranslationUnit } from '../../project/translation-unit.js';
import { showChange } from './diff.js';
import { button, fill, h } from './dom.js';
import { badge } from './key-list.js';
import { createSamples } from './preview.js';
import type { Row, Session } from './session.js';

const INHERITED = {
  shipped: ['Shipped wording', 'Use the shipped wording'],
  parent: ['Wording of the parent language', 'Use the parent’s wording'],
} as const;

const section = (title: string, ...children: Parameters<typeof fill>[1][]): HTMLElement =>
  h('section', {}, h('h3', {}, title), ...children);

/** All about one key, around the field that it is translated in. */
export function keyEditor(session: Session, row: Row, onEdit: () => void): HTMLElement {
  const { locale } = session;
  const { key, previousSource, inherited } = row.saved;
  const inLocale = { lang: locale, dir: isRightToLeft(locale) ? 'rtl' : 'ltr' };
  const inSource = { lang: key.language, dir: 'auto' };

  const state = h('div', { class: 'state' });
  const diagnostics = h('div', { id: 'remarks', role: 'status' });
  const preview = h('div', { class: 'preview' });
  const field = h('textarea', {
    id: 'translation',
    rows: '3',
    'aria-describedby': 'remarks',
    ...inLocale,
    oninput: () => change(() => session.edit(row, field.value)),
  });
  const accept = button(
    'The translation still fits',
    () => act(() => session.edit(row, row.unit.message)),
    'primary',
  );
  const useInherited =
    inherited &&
    inherited.from !== 'source' &&
    button(INHERITED[inherited.from][1], () => act(() => session.edit(row, '')));
  const undo = section(
    'In the file',
    h('p', { class: 'message', ...inLocale }, row.saved.message),
    button('Undo my change', () => act(() => session.undo(row))),
  );

  const { setAside = '' } = row;
  const earlier = section(
    'Your earlier draft',
    h('p', { class: 'hint' }, 'The source or the translation changed after you typed this.'),
    h('p', { class: 'message', ...inLocale }, setAside),
    h(
      'div',
      { class: 'inserts' },
      button('Use my draft', () => act(() => session.edit(row, setAside))),
      button('Discard it', () => act(() => session.undo(row))),
    ),
  );

  function change(action: () => void): void {
    action();
    refresh();
    onEdit();
  }

  /** The button that acted may now be hidden, so the keyboard returns to the field. */
  function act(action: () => void): void {
    change(action);
    field.focus();
  }

  function refresh(): void {
    const { unit, status } = row;
    if (field.value !== unit.message) field.value = unit.message;
    field.setAttribute('aria-invalid', `${status === 'faulty'}`);
    fill(state, !!row.edit && h('span', { class: 'badge' }, 'Edited'), badge(row));
    fill(
      diagnostics,
      ...row.diagnostics.map(({ severity, message }) =>
        h('p', { class: `remark ${severity}` }, message),
      ),
    );
    accept.hidden = unit.previousSource === undefined;
    undo.hidden = !row.edit || !row.saved.message;
    earlier.hidden = row.setAside === undefined;
    if (useInherited) useInherited.hidden = !unit.message;

    const shown = unit.message.trim() ? unit.message : inherited?.message;
    if (status === 'faulty' || !shown) {
      fill(
        preview,
        h(
          'p',
          { class: 'hint' },
          shown ? 'Mend the error to see how it reads.' : 'Type a translation to see how it reads.',
        ),
      );
      return;
    }
    const lines = createSamples(unit, shown, locale).map(({ form, text }) =>
      h(
        'p',
        {},
        !!form && h('span', { class: 'form' }, form),
        h('span', { class: 'sample', ...inLocale }, text),
      ),
    );
    fill(preview, ...lines);
  }

  function insert(text: string): void {
    const start = field.selectionStart;
    field.focus();
    // Unlike setting the value, this keeps the browser's undo.
    if (!document.execCommand('insertText', false, text)) {
      field.setRangeText(text, start, field.selectionEnd, 'end');
      change(() => session.edit(row, field.value));
    }
    const gap = text.indexOf('…');
    if (gap >= 0) field.setSelectionRange(start + gap, start + gap + 1);
  }

  refresh();
  const meanings = Object.entries({ ...row.saved.base?.params, ...key.params }).filter(
    ([, meaning]) => meaning,
  );
  const about = key.description ?? row.saved.base?.description;
  return h(
    'article',
    {},
    h(
      'div',
      { class: 'title' },
      h('h2', {}, key.inline && key.code === key.message ? 'Inline text' : key.code),
      state,
    ),
    section(
      'Source',
      h('p', { class: 'message source', ...inSource }, key.message),
      !!about && h('p', { class: 'hint' }, about),
      meanings.length > 0 &&
        h(
          'dl',
          {},
          ...meanings.flatMap(([name, meaning]) => [
            h('dt', {}, `{${name}}`),
            h('dd', {}, meaning),
          ]),
        ),
    ),
    previousSource !== undefined &&
      h(
        'section',
        { class: 'changed' },
        h(
          'h3',
          {},
          previousSource === key.message ? 'Marked for review' : 'The source has changed',
        ),
        h('p', { class: 'message', ...inSource }, ...showChange(previousSource, key.message)),
        accept,
      ),
    h(
      'section',
      {},
      h('h3', {}, h('label', { for: 'translation' }, 'Translation')),
      field,
      h(
        'div',
        { class: 'inserts' },
        ...insertsFor(row.saved, locale).map(([label, text]) => button(label, () => insert(text))),
      ),
      diagnostics,
    ),
    earlier,
    section('Preview', preview),
    undo,
    useInherited &&
      section(
        INHERITED[inherited.from as 'shipped'][0],
        h('p', { class: 'message', ...inLocale }, inherited.message),
        useInherited,
      ),
  );
}

/** The buttons that type the syntax: each placeholder, and a plural block for each number. */
function insertsFor(unit: TranslationUnit, locale: string): [label: string, text: string][] {
  const { params, formats } = parseSignature(getSources(unit));
  if (unit.key.inline) params.set('label', undefined);
  return [...params].flatMap(([name, styled]): [string, string][] => {
    const placeholder: [string, string] = [`Insert {${name}}`, `{${name}}`];
    const counts = styled?.type === NUMBER && !formats[name];
    return counts
      ? [placeholder, [`Insert plural forms of {${name}}`, pluralBlock(locale, name)]]
      : [placeholder];
  });
}
